<#-- The stock against its declared reference points. -->

<#-- "not overfished, and overfishing is not occurring", as far as the thresholds allow. -->
<#function standing size f>
  <#local found = []>
  <#if status.biomassThreshold?? && known(size)>
    <#local found += [(size lt status.biomassThreshold)?then("overfished", "not overfished")]>
  </#if>
  <#if status.fThreshold?? && known(f)>
    <#local found += [(f gt status.fThreshold)?then("overfishing", "no overfishing")]>
  </#if>
  <#return found?join(", ")?cap_first>
</#function>

<#macro verdict>
<#local run = runs[status.settings.run]>
<#if known(status.overfished!) && known(status.overfishing!)>
**The stock is ${(status.overfished == 1)?then("overfished", "not overfished")}, and overfishing is ${(status.overfishing == 1)?then("occurring", "not occurring")}.**
<#elseif known(status.overfished!)>
**The stock is ${(status.overfished == 1)?then("overfished", "not overfished")}.**
<#elseif known(status.overfishing!)>
**Overfishing is ${(status.overfishing == 1)?then("occurring", "not occurring")}.**
</#if>
${stockName(run)?cap_first} was ${status.biomass} at the start of the ${status.year} season${limits(status.biomass, run)}<#if status.biomassThreshold?? && known(status.biomass)>,
${relativeTo(status.biomass, status.biomassThreshold)} the threshold of ${status.biomassThreshold}</#if>.
Fishing mortality in that season was ${status.f}${limits(status.f, run)}<#if status.fThreshold?? && known(status.f)>,
${relativeTo(status.f, status.fThreshold)} the threshold of ${status.fThreshold}</#if>.
<#if known(status.nextBiomass!)>
By the start of ${status.nextYear} the stock stood at ${status.nextBiomass}${limits(status.nextBiomass, run)}.
</#if>
<#if run.doubtful>The fit on which this rests is in doubt: ${run.cautions?join(" ")}</#if>
</#macro>

<#macro risk>
<#local found = []>
<#if known(status.pBiomassBelowThreshold!)><#local found += ["${share(status.pBiomassBelowThreshold)} put the stock below its threshold"]></#if>
<#if known(status.pFAboveThreshold!)><#local found += ["${share(status.pFAboveThreshold)} put fishing mortality above its threshold"]></#if>
<#if found?size gt 0>Of the trials that measure the uncertainty of the fit, ${listed(found)}.</#if>
</#macro>

<#macro statusTable id="status">
<#local run = runs[status.settings.run]>
<@table id=id caption="The stock in ${status.year} against its reference points." note="The risk is the share of trials with the stock below, or fishing mortality above, the point.">
  <@column heading="Reference point"/><@column heading="Value"/><@column heading="Estimate"/><@column heading="Ratio" decimals=2/>
  <@column heading="Estimate is"/><@column heading="Risk" unit="%" decimals=1/>
  <#list [["biomass", stockName(run), "below"], ["f", "f", "above"]] as kind>
    <#list ["target", "threshold", "limit"]?filter(point -> status["${kind[0]}_${point}"]??) as point>
      <#local level = status["${kind[0]}_${point}"]>
      <#local value = status[kind[0]]>
      <@row cells=["${title(kind[1])} ${point}", "${level}", "${value}", status["${kind[0]}_over_${point}"]!,
        known(value)?then(relativeTo(value, level), ""), status["p_${kind[0]}_${kind[2]}_${point}"]!]/>
    </#list>
  </#list>
</@table>
</#macro>

<#macro referenceRules>
  <#if status.biomassThreshold??><@rule x=status.biomassThreshold label="Threshold"/></#if>
  <#if status.biomassLimit??><@rule x=status.biomassLimit label="Limit" style=2/></#if>
  <#if status.fThreshold??><@rule at=status.fThreshold label="Threshold"/></#if>
  <#if status.fLimit??><@rule at=status.fLimit label="Limit" style=2/></#if>
</#macro>

<#macro phase id="phase">
<#local run = runs[status.settings.run]>
<@figure id=id caption="Fishing mortality against the stock, season by season. The stock is safest at the lower right." x=title(stockName(run)) y="Fishing mortality" height=210>
  <@cloud of=run.f.at(status.year) x=stock(run).at(status.year) label="Trials for ${status.year}"/>
  <@path of=run.f x=stock(run) label="Estimates"/>
  <@referenceRules/>
</@figure>
</#macro>

<#macro statusSection>
Status is judged on the run *${runs[status.settings.run].title}* in ${status.year}, the last season with a catch.
@tab:status sets the estimates against each reference point, and @fig:phase shows how the stock came there. <@risk/>

<@statusTable/>
<@phase/>
</#macro>
