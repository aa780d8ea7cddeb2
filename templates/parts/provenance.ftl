<#-- What went into a report. -->

<#macro provenance id="provenance">
This report was made by Pandalus ${about.version} with the random seed ${about.seed}. The same inputs, templates and
version give the same files, byte for byte. @tab:${id} lists each input with its source and the SHA-256 hash of its file.
The PDF carries the results, and every input that is not restricted, as attachments.

<@table id=id caption="Declared inputs.">
  <@column heading="File"/><@column heading="Source"/><@column heading="SHA-256"/>
  <#list data + maps as input>
    <@row cells=[input.about.file + input.about.restricted?then(" (restricted)", ""), input.about.source, "`${input.about.sha256}`"]/>
  </#list>
</@table>
</#macro>

<#macro settings shown=runs id="settings" caption="Declared settings.">
<@table id=id caption=caption>
  <@column heading="Setting"/><@column heading="Value"/>
  <#list shown as run>
    <@row heading="${run.title} (${run.name})"/>
    <#if run.like?has_content><@row cells=["like", run.like]/></#if>
    <#list run.settings.keys?filter(key -> key != "title" && key != "like") as key>
      <#if !run.like?has_content || (runs[run.like].settings[key]!"") != run.settings[key]><@row cells=[key, run.settings[key]]/></#if>
    </#list>
  </#list>
</@table>
</#macro>
