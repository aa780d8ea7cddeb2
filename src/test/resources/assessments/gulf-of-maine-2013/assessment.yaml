# Its raw records may not be committed: build it with --data ../shared/outside/gulf-of-maine.
format: 1
title: Gulf of Maine northern shrimp from raw records
subtitle: A re-analysis of the survey and fishery, 1984–2013
credit: >-
  A re-analysis of data collected by the Northeast Fisheries Science Center, the Atlantic States
  Marine Fisheries Commission and Maine's Department of Marine Resources, and of the University of
  Maine's model inputs. It is not their assessment and does not speak for them.
seed: 2013

runs:
  survey:
    model: survey
    title: The summer survey
    tows: {table: tows, where: {shg: {max: 136}, stratum: [1, 3, 5, 6, 7, 8]}}
    strata: {table: strata, where: {stratum: [1, 3, 5, 6, 7, 8]}}
  split:
    model: length-split
    title: Recruits and post-recruits
    data: survey-lengths
    selectivity: {l50: 22.69, range: 7.09}  # fitted to the published indices
    growth: {linf: 35.2, k: 0.36}
    weight: {log-a: -7.4302, b: 3.007}
  predation:
    model: predation-index
    title: Predation pressure
    biomass: {table: predator-biomass, where: {season: fall, year: {min: 1984, max: 2013}}}
    diet: diet
    yearly-diet: diet-by-year
    missing-biomass: zero  # a predator that no tow caught has no row
    natural-mortality: 0.5
  csa-input:
    model: combine
    title: Inputs to the catch-survey analysis
    columns:
      recruit_index: {from: {run: split}}
      post_recruit_index: {from: {run: split}}
      mean_weight: {from: {run: split}}
      # Survey year Y opens season Y + 1.
      catch: {from: catch, rows: sum, shift: -1}
  csa:
    model: csa
    title: Catch-survey analysis
    data: {run: csa-input}
    season-offset: 1
    biomass-unit: kt
    natural-mortality: 0.25
    bootstrap: {trials: 500, interval: 0.8}
  csa-predation:
    like: csa
    title: M scaled by predation pressure
    analyses: false
    natural-mortality: {run: predation}
  csa4:
    model: csa4
    title: Catch-survey analysis by maximum likelihood
    data: {run: csa-input}
    season-offset: 1
    biomass-unit: kt
    natural-mortality: {table: reference-multiplier, column: m_year_multiplier, times: 0.5}
    catch-cv: 0.05
    surveys:
      summer: {cv: 0.3}
    retrospective: 5
    profile: {q: {from: 0.2, to: 1.0, points: 9}}
    jitter: 20
    hindcast: 5
    self-test: 50
  # The weightings that the review panel asked for: NEFSC 2014, Table C6.2.
  csa4-catch-half:
    like: csa4
    title: Survey weight 2, catch weight 0.5 and CV 0.2
    analyses: false
    catch-cv: 0.2
    catch-likelihood-weight: 0.5
    surveys: {summer: {weight: 2}}
  csa4-catch-loose:
    like: csa4-catch-half
    title: Survey weight 2, catch weight 0.01 and CV 0.2
    catch-likelihood-weight: 0.01
  size:
    model: size
    title: Size-structured model
    years: {from: 1984, to: 2013}
    bins: {from: 10, to: 35}
    steps:
      winter: {months: 6, growth: spring}
      summer: {months: 6, growth: autumn}
    weight: {log-a: -7.4302, b: 3.007}
    biomass-unit: kt
    spawning-month: 3
    sex-change: {by-year: true, female: female, survey: summer}
    natural-mortality: 0.5
    mortality-by-year: {table: reference-multiplier, column: m_year_multiplier}
    growth:
      spring:
        linf: {start: 35.2, min: 30, max: 40}
        k: {start: 0.15}
        sd-linf: {start: 0.5}
        sd-k: {start: 0.1}
        correlation: {fixed: 0, because: "left free, it runs to 1"}
      autumn:
        linf: {fixed: 35.2, because: "there is too little growth in autumn to tell it from k"}
        k: {start: 0.2}
        sd-linf: {fixed: 0.5, because: "there is too little growth in autumn to tell it from sd-k"}
        sd-k: {start: 0.1}
        correlation: {fixed: 0, because: "left free, it runs to 1"}
    recruitment: {sizes: [0.8, {start: 0.1}, {start: 0.1}]}
    initial: {shares: survey-lengths}
    fleets:
      mixed:
        step: winter
        data: {table: catch, where: {fleet: 1}}
        cv: cv_assumed
        lengths: {table: catch-lengths, where: {fleet: 1}}
      trawl:
        step: winter
        data: {table: catch, where: {fleet: 2}}
        cv: cv_assumed
        lengths: {table: catch-lengths, where: {fleet: 2}}
      trap:
        step: winter
        data: {table: catch, where: {fleet: 3}}
        cv: cv_assumed
        lengths: {table: catch-lengths, where: {fleet: 3}}
    surveys:
      summer: {data: reference-index, index: number_per_tow, cv: cv_assumed, lengths: survey-lengths}
    reference: {selectivity: trawl}
    cohort: 1985
    retrospective: 3
  # The weightings of NEFSC 2014, Table C6.1, both with M of 0.5 in every year.
  size-base-weights:
    like: size
    title: M of 0.5 and catch CV 0.05
    analyses: false
    mortality-by-year: ~
    fleets: {mixed: {cv: 0.05}, trawl: {cv: 0.05}, trap: {cv: 0.05}}
  size-panel-weights:
    like: size-base-weights
    title: The same, with survey weight 2 and catch weight 0.5
    fleets: {mixed: {weight: 0.5}, trawl: {weight: 0.5}, trap: {weight: 0.5}}
    surveys: {summer: {weight: 2}}
  temperature:
    model: correlation
    title: Landings and winter temperature
    data: landings
    response: landings
    environment: temperature
    covariate: sst_feb_mar_c
    lags: 7
  stages:
    model: combine
    title: Spawners and young in the survey
    columns:
      large: {from: {table: survey-lengths, where: {length: {min: 22}}}, column: number, rows: sum}
      small: {from: {table: survey-lengths, where: {length: {max: 17}}}, column: number, rows: sum}
  ricker:
    model: recruitment
    title: Recruitment by Ricker's curve
    data: {run: stages}
    spawners: large
    recruits: small
    lag: 2
    curve: ricker
    environment: {run: hatching}
    covariate: temperature
  beverton-holt: {like: ricker, title: Recruitment by Beverton and Holt's curve, curve: beverton-holt}
  hatching:
    model: combine
    title: Temperature at hatching
    columns:
      # The females of one summer hatch their eggs in the next winter.
      temperature:
        from: {table: temperature, where: {year: {min: 1985, max: 2014}}}
        column: sst_feb_mar_c
        shift: -1

data:
  tows:
    file: summer-survey-tows.csv
    source: NEFSC and ASMFC summer shrimp survey
    columns: {number: catch_n, weight: catch_kg, latitude: lat, longitude: lon}
    units: {number: number, weight: kg}
  strata:
    file: summer-survey-strata.csv
    source: Areas summed from a grid; not official
    columns: {area: area_km2}
  survey-lengths:
    file: umaine-survey-length.csv
    source: University of Maine model inputs (Jie Cao)
    columns: {length: cl_lower_mm, number: number_per_tow}
    units: {length: mm, number: number/tow}
  female:
    file: umaine-prop-female.csv
    source: University of Maine model inputs (Jie Cao)
    columns: {length: cl_lower_mm}
    units: {length: mm}
  reference-index:
    file: umaine-survey-index.csv
    source: University of Maine model inputs (Jie Cao)
    units: {number_per_tow: number/tow}
    checked-to: 2013
  reference-multiplier:
    file: umaine-year-covariates.csv
    source: University of Maine model inputs (Jie Cao)
    checked-to: 2013
  catch:
    file: umaine-catch-total.csv
    source: University of Maine model inputs (Jie Cao)
    units: {catch_millions: million}
  catch-lengths:
    file: umaine-catch-length.csv
    source: University of Maine model inputs (Jie Cao)
    columns: {length: cl_lower_mm}
    units: {length: mm, catch_millions: million}
  predator-biomass:
    file: predator-survey-biomass.csv
    source: NEFSC bottom trawl survey
    columns: {predator: species, biomass: kg_per_tow}
    units: {biomass: kg/tow}
  temperature:
    file: boothbay-sst-annual.csv
    source: Maine Department of Marine Resources, Boothbay Harbor
    units: {sst_feb_mar_c: °C}
    checked-to: 2019
  diet:
    file: diet-frequency.csv
    source: "NEFSC 2014, Appendix C2, Table 2"
    columns: {frequency: pct_stomachs_with_pandalids}
    units: {frequency: "%"}
  diet-by-year:
    file: diet-frequency-by-year.csv
    source: "NEFSC 2014, Appendix C2, Table 4"
    columns: {frequency: pct_stomachs_with_pandalids}
    units: {frequency: "%"}
  landings:
    file: landings.csv
    source: "NEFSC 2014, Appendix C5, Table 1"
    units: {landings_t: t}
    checked-to: 2006
  published-indices:
    file: published/csa-input.csv
    source: "NEFSC 2007, Figure A6-9"
    units: {recruit_index: number/tow, post_recruit_index: number/tow}
  published-estimates:
    file: published/csa-estimates.csv
    source: "NEFSC 2014, Appendix C4"
    units: {biomass_kt: kt}
    checked-to: 2013

maps:
  land: {file: land.geojson, source: Natural Earth}
  strata: {file: strata.geojson, source: NEFSC, label: stratum}
