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
  <@column heading="Run"/><@column heading="Settings"/>
  <#list shown as run>
    <#local own = run.settings.keys?filter(key -> key != "title" && key != "like"
      && (!run.like?has_content || (runs[run.like].settings[key]!"") != run.settings[key]))>
    <#if own?size lte 30>
      <#local text><#if run.like?has_content>like: ${run.like}<#if own?size gt 0>; </#if></#if><#list own as key>${key}: ${run.settings[key]}<#sep>; </#list></#local>
      <@row cells=[run.name, text]/>
    <#else>
      <#-- A long declaration gets a row for each of its parts. -->
      <#local groups = []>
      <#list own as key><#if !groups?seq_contains(part(key))><#local groups += [part(key)]></#if></#list>
      <#list groups as group>
        <#local text><#list own?filter(key -> part(key) == group) as key>${key?remove_beginning("${group}.")}: ${run.settings[key]}<#sep>; </#list></#local>
        <@row cells=[run.name, group?has_content?then("**${group}** ${text}", text)]/>
      </#list>
    </#if>
  </#list>
</@table>
</#macro>

<#-- Up to two levels of a dotted key, short of its last. -->
<#function part key>
  <#local levels = key?split(".")>
  <#return levels[0..*[levels?size - 1, 2]?min]?join(".")>
</#function>
