<#-- Runs that vary another. -->

<#-- The run from which a chain of "like" starts. -->
<#function origin run>
  <#return run.like?has_content?then(origin(runs[run.like]), run)>
</#function>

<#-- Whether a run is best shown beside the one it varies, and not in a section of its own. -->
<#function isSensitivity run>
  <#return run.like?has_content && run.model == origin(run).model && stock(run)?? && (origin(run).f.last.year)?? && run.f??>
</#function>

<#function sensitivities base>
  <#return runs?filter(one -> isSensitivity(one) && origin(one).name == base.name)>
</#function>

<#-- Several runs on one figure. The first is the base. -->
<#macro overlay runs id caption quantities=[stockName(runs[0]), "f"] log=false>
<#local shown = yearly(runs[0], quantities)>
<@figure id=id caption=caption x="Season" log=log height=(shown?size gt 2)?then(76, 100)>
  <#list shown as name>
    <@panel y=title(name)>
      <#list runs?filter(one -> one[name]??) as one><@line of=one[name] label=one?is_first?then("Base run", one.title)/></#list>
    </@panel>
  </#list>
</@figure>
</#macro>

<#-- One table of what every sensitivity of some base runs does to the last estimates. -->
<#macro effects bases id caption="Effect of each sensitivity run on the last estimates.">
<@table id=id caption=caption note="The stock is at the start of the last season with a catch. Changes are from the base run. Reference points are not carried over to another natural mortality.">
  <@column heading="Run"/>
  <@column heading="Estimate" group=title(stockName(bases[0]))/><@column heading="Change" group=title(stockName(bases[0])) unit="%" decimals=1/>
  <@column heading="Estimate" group="$F$" decimals=3/><@column heading="Change" group="$F$" unit="%" decimals=1/>
  <#local judged = bases?filter(base -> judgement(base, base, base.f.last.year)?has_content)?size gt 0>
  <#if judged><@column heading="Status"/></#if>
  <#list bases as base>
    <#local year = base.f.last.year>
    <@row heading="${base.title}, ${year}"/>
    <#list [base] + sensitivities(base) as one>
      <#local size = (one[stockName(base)].at(year))!>
      <#local f = one.f.at(year)!>
      <@row cells=[one?is_first?then("Base run", one.title) + one.doubtful?then(" (doubtful fit)", ""),
        size, one?is_first?then("", moved(size, stock(base).at(year))), f, one?is_first?then("", moved(f, base.f.last))]
        + judged?then([judgement(one, base, year)], [])/>
    </#list>
  </#list>
</@table>
</#macro>

<#function moved value base>
  <#return known(value)?then(signed(change(value, base)), "")>
</#function>

<#function judgement run base year>
  <#if status?? && status.settings.run == base.name>
    <#if (run.settings["natural-mortality"]!"") != (base.settings["natural-mortality"]!"")><#return "Not judged"></#if>
    <#return standing((run[stockName(base)].at(year))!, run.f.at(year)!)>
  <#elseif known((run.bOverBmsy.at(year))!) && known((run.fOverFmsy.at(year))!)>
    <#return "${relativeTo(run.bOverBmsy.at(year), 1)?cap_first} $B_{MSY}$, ${relativeTo(run.fOverFmsy.at(year), 1)} $F_{MSY}$">
  </#if>
  <#return "">
</#function>
