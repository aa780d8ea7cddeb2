format: 1
title: Icelandic offshore northern shrimp
subtitle: A re-analysis of the 1988–2000 assessment
date: December 2026
credit: >-
  A re-analysis of data from the Marine Research Institute of Iceland, as published by Akim Abel
  Gonzáles Yanez for the United Nations University's Fisheries Training Programme. It is not their
  assessment and does not speak for them.
seed: 2000
report: text/report.md

runs:
  survey-ages:
    model: mixture
    title: Age groups in the survey
    data: survey-lengths
    lengths-are: midpoints
    groups: 6
    spreads: common
    means: growth-curve
    # The published curve through the first mode, so that a group is the same age in every year.
    first-mean: 10
    linf: 35.147
    k: 0.2217
    sample-size: 2000  # an assumption: the numbers measured were not published
  landings-ages:
    like: survey-ages
    title: Age groups in the landings
    data: landings-lengths
  survey-free:
    like: survey-ages
    title: Eight groups in the survey, on a curve estimated each year
    groups: 8
    spreads: constant-cv
    start: [10, 14, 18, 21, 24, 26, 28, 30]
    first-mean: ~
    k: {start: 0.2217}
  landings-free:
    like: survey-free
    title: Eight groups in the landings, on a curve estimated each year
    data: landings-lengths
  growth:
    model: growth
    title: Growth in the survey
    data: {run: survey-free, quantity: mean_length}
  length-tests:
    model: length-tests
    title: Tests on the mean lengths
    sources:
      Survey: {run: survey-free, quantity: mean_length}
      Landings: {run: landings-free, quantity: mean_length}
  at-age:
    model: at-age
    title: Weight and maturity on the published growth curve
    growth: published-growth
    ages: {from: 1, to: 8}
    weight:
      - {a: 0.00083528, b: 2.902}  # males
      - {from-age: 5, a: 0.00185653, b: 2.766}  # females
    ogive: mean-ogive
  yearly-ogives:
    like: at-age
    title: The ogives as printed
    ogive: ogives
  survey-at-age:
    like: at-age
    title: Weight and maturity of the survey's age groups
    growth: ~
    ages: ~
    lengths: {run: survey-ages, quantity: mean_length}
  printed-catch:
    model: catch-at-age
    title: The catch as printed
    data: catch-at-age
    weight: {run: at-age, quantity: weight}
    landings: catch-and-cpue
  repaired-catch:
    like: printed-catch
    title: The catch repaired
    landings: repaired-catch-and-cpue
    # The column printed for 1994 belongs to 1995, and 1994's own samples are lost.
    borrow: {1995: [1994], 1994: [1993, 1994]}
  adapt:
    model: adapt
    title: ADAPT on the data as printed
    data: catch-at-age
    natural-mortality: 0.3
    stock-weight: {run: at-age, quantity: weight}
    maturity: {run: at-age, quantity: maturity}
    oldest-f-ages: {from: 2, to: 7}
    mean-f-ages: {from: 2, to: 7}
    selection-years: {from: 1996, to: 1998}
    zero-catch: 0.4  # the catch is rounded to whole millions
    zero-index: missing
    surveys: {survey: {data: survey-index}}
    bootstrap: {trials: 500, interval: 0.8}
    retrospective: 3
    profile:
      terminal-f: {from: 0.1, to: 0.5, points: 17}
  adapt-repaired:
    like: adapt
    title: ADAPT on the repaired catch
    data: {run: repaired-catch, quantity: catch_at_age}
    profile: ~
  adapt-mixtures:
    like: adapt
    title: ADAPT on our own age groups
    analyses: false
    data: {run: landings-ages, quantity: number_at_age}
    plus-group: true
    last-age: 4  # the older groups are often estimated as absent
    oldest-f-ages: ~
    mean-f-ages: {from: 2, to: 4}
    stock-weight: {run: survey-at-age, quantity: weight}
    maturity: {run: survey-at-age, quantity: maturity}
    surveys:
      survey: {data: {run: survey-ages, quantity: number_at_age, where: {bin: [2, 3]}}}
  cohort:
    like: adapt
    model: cohort
    title: The published multiplier
    analyses: false
    surveys: ~
    zero-index: ~
    terminal-f: 0.23
  cohort-low: {like: cohort, title: A low multiplier, terminal-f: 0.1}
  cohort-high: {like: cohort, title: A high multiplier, terminal-f: 0.5}
  production-input:
    model: combine
    title: Inputs to the production model
    columns:
      catch: {from: repaired-catch-and-cpue}
      cpue: {from: repaired-catch-and-cpue}
      recruit_index: {from: {table: survey-index, where: {age: 1}}, column: index}
  production:
    model: age-production
    title: The production model on the repaired landings
    data: {run: production-input}
    natural-mortality: 0.3
    stock-weight: {run: at-age, quantity: weight}
    maturity: {run: at-age, quantity: maturity}
    selectivity: {run: adapt, quantity: selectivity}
    mean-f-ages: {from: 2, to: 7}
    steepness: 0.95  # an assumption: thirteen years cannot settle it
    initial-f: 0  # as published, the stock starts unfished
    sd: {recruitment: 0.5}
    bootstrap: {trials: 200, interval: 0.8}
    retrospective: 3
  production-printed:
    like: production
    title: The production model on the landings as printed
    analyses: false
    catch: catch-and-cpue

data:
  survey-lengths:
    file: survey-length-frequency.csv
    source: "Gonzáles Yanez 2000, Appendix 1"
    columns: {length: carapace_mm}
    across: {headers: year, cells: number}
    units: {length: mm}
  landings-lengths:
    file: landings-length-frequency.csv
    source: "Gonzáles Yanez 2000, Appendix 2"
    columns: {length: carapace_mm}
    across: {headers: year, cells: number}
    units: {length: mm, number: million}
  catch-at-age:
    file: catch-at-age.csv
    source: "Gonzáles Yanez 2000, Table 2"
    across: {headers: year, cells: catch}
    units: {catch: million}
  survey-index:
    file: survey-index-at-age.csv
    source: "Gonzáles Yanez 2000, Table 1"
    across: {headers: year, cells: index}
  catch-and-cpue:
    file: catch-and-cpue.csv
    source: "Gonzáles Yanez 2000, Appendix 3"
    units: {catch_t: t}
  repaired-catch-and-cpue:
    file: catch-and-cpue.csv
    source: "The same, with each catch moved on a year and the last moved to the first"
    units: {catch_t: t}
    revise:
      - {from: catch-and-cpue, columns: {catch_t: catch_t}, where: {year: {max: 1999}}, shift: 1}
      - {from: catch-and-cpue, columns: {catch_t: catch_t}, where: {year: 2000}, shift: -12}
  ogives:
    file: maturity-ogive.csv
    source: "Gonzáles Yanez 2000, Appendix 4"
    columns: {intercept: a, slope: b}
  mean-ogive:
    file: mean-ogive.csv
    source: "Gonzáles Yanez 2000: L50 from section 5, and the mean of the slopes in Appendix 4"
    units: {l50: mm}
  published-growth:
    file: published/growth.csv
    source: "Gonzáles Yanez 2000, section 4"
    units: {linf: mm, k: 1/yr, t0: yr}
  published-adapt-numbers:
    file: published/adapt-numbers.csv
    source: "Gonzáles Yanez 2000, Appendix 5"
    across: {headers: year, cells: number}
    units: {number: million}
  published-adapt-f:
    file: published/adapt-f.csv
    source: "Gonzáles Yanez 2000, Appendix 5"
    across: {headers: year, cells: f}
    units: {f: 1/yr}
  published-adapt-biomass:
    file: published/adapt-biomass.csv
    source: "Gonzáles Yanez 2000, Appendix 5"
    across: {headers: year, cells: biomass}
    units: {biomass: t}
  published-production-f:
    file: published/aspm-f.csv
    source: "Gonzáles Yanez 2000, Appendix 6"
    across: {headers: year, cells: f}
    units: {f: 1/yr}
