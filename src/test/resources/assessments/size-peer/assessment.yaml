# The assumptions of a plain size-structured model written in TMB, on the same data, which are
# passed with --data. That model is the second opinion and the baseline for speed.
# The likelihood has two minima. The starts of `size` lead to the one at which that model stops,
# where growth is mostly in autumn; those of `lower` lead to a much lower one.
format: 1
title: Gulf of Maine northern shrimp by length
data:
  catch: {file: umaine-catch-total.csv, source: Jie Cao, units: {catch_millions: million}}
  catch-lengths: {file: umaine-catch-length.csv, source: Jie Cao}
  index: {file: umaine-survey-index.csv, source: Jie Cao}
  survey-lengths: {file: umaine-survey-length.csv, source: Jie Cao}
  covariates: {file: umaine-year-covariates.csv, source: Jie Cao}
runs:
  size:
    model: size
    years: {from: 1984, to: 2013}
    bins: {from: 10, to: 35}
    steps:
      spring: {months: 6, growth: spring}
      autumn: {months: 6, growth: autumn}
    weight: {log-a: -7.4302, b: 3.007}
    biomass-unit: kt
    natural-mortality: 0.5
    mortality-by-year: {table: covariates, column: m_year_multiplier}
    growth:
      spring: {linf: 35.2, k: {start: 0.05}, sd-linf: 0.5, sd-k: {start: 0.06}, correlation: -0.85}
      autumn: {linf: 35.2, k: {start: 0.16}, sd-linf: 0.5, sd-k: {start: 0.02}, correlation: -0.85}
    recruitment: {sizes: [1, {start: 0.1}, {start: 0.1}], sd: 1}
    initial: {shares: survey-lengths}
    selectivities:
      mixed: {l50: {start: 22}}
      trawl: {l50: {start: 22}}
      trap: {l50: {start: 22}}
      summer: {l50: {start: 15}, slope: {start: 1.8}}
    fleets:
      mixed:
        step: spring
        data: {table: catch, where: {fleet: 1}}
        cv: cv_assumed
        lengths: {table: catch-lengths, where: {fleet: 1}}
      trawl:
        step: spring
        data: {table: catch, where: {fleet: 2}}
        cv: cv_assumed
        lengths: {table: catch-lengths, where: {fleet: 2}}
      trap:
        step: spring
        data: {table: catch, where: {fleet: 3}}
        cv: cv_assumed
        lengths: {table: catch-lengths, where: {fleet: 3}}
    surveys:
      summer: {data: index, index: number_per_tow, cv: 0.2, lengths: survey-lengths}
    reference: {selectivity: trawl}
    max-f: 20  # it has no penalty on F
    starts: 1
  lower:
    like: size
    growth:
      spring: {k: {start: 0.15}, sd-k: {start: 0.1}}
      autumn: {k: {start: 0.2}, sd-k: {start: 0.1}}
    recruitment: {sizes: [1, {start: 1}, {start: 1}]}
    selectivities: ~
