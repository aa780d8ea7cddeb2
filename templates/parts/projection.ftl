<#-- The stock carried forward under each declared option. -->

<#macro projection run id="${run.id}-projection">
<#local size = run.projectedBiomass!run.projectedAbundance>
<#local name = run.projectedBiomass???then("biomass", "abundance")>
<#if size.series?filter(one -> one.count == 0)?size gt 0>
The stock from which a projection would start is not estimable, so there is none.
<#return>
</#if>
<#local last = size.series[0].last.year>
<#-- The options from the lightest fishing to the heaviest. -->
<#local options = size.series?map(one -> {"name": one.name, "left": one.last})?sort_by("left")?reverse?map(one -> one.name)>
<#local risks = []>
<#if status?? && status.settings.run == run.name>
  <#list [["biomass_below", "Stock below"], ["f_above", "$F$ above"]] as kind>
    <#list ["threshold", "limit"]?filter(point -> status["projected_p_${kind[0]}_${point}"]??) as point>
      <#local risks += [{"group": kind[1], "heading": point?cap_first, "of": status["projected_p_${kind[0]}_${point}"]}]>
    </#list>
  </#list>
</#if>
The stock was carried forward to the start of ${last} under ${counted(options?size, "option")} (@tab:${id} and @fig:${id}).
Each trial starts from its own estimates and draws its future from its own past, and all options meet the same draws.
The median ${name} then is ${size.of(options?first).last} under “${options?first}”<#if options?size gt 1> and ${size.of(options?last).last} under “${options?last}”</#if>.
<#if (run.projectedShortfall.highest)?? && run.projectedShortfall.highest gt 0>
In up to ${percent(run.projectedShortfall.highest)} of trials the stock could not give the catch that was asked for.
</#if>

<@table id=id caption="Projections: ${run.title}." note="Medians over the trials, which need not equal the point estimate, with the ${coverage(run)}interval of the stock at the start of each season.${(risks?size gt 0)?then(' The last columns are risks: the share of trials that cross each reference point.', '')}">
  <@column heading="Season"/><@column heading="$F$" decimals=3/><@column heading="Catch"/>
  <#list ["Median", "Lower", "Upper"] as heading><@column heading=heading group=title(name)/></#list>
  <#list risks as one><@column heading=one.heading group=one.group unit="%" decimals=1/></#list>
  <#list options as option>
    <@row heading=option/>
    <#list size.of(option) as value>
      <@row cells=[value.year, run.projectedF.of(option).at(value.year)!, run.projectedCatch.of(option).at(value.year)!, value, value.lower!, value.upper!]
        + risks?map(one -> one.of.of(option).at(value.year)!)/>
    </#list>
  </#list>
</@table>

<@figure id=id caption="Projected ${name} under each option: ${run.title}. Bands are ${coverage(run)}intervals." x="Season" y=title(name) columns=(options?size gt 1)?then(2, 1) sharedY=true height=90>
  <#list options as option>
    <@panel title=option>
      <@line of=run[name].from(last - 12) band=true label="Estimated"/>
      <@line of=size.of(option) band=true label="Projected"/>
      <#if risks?size gt 0 && status.biomassThreshold??><@rule at=status.biomassThreshold label="Threshold"/></#if>
    </@panel>
  </#list>
</@figure>
</#macro>
