format: 1
extends: ../gulf-of-maine-2007
previous: ../gulf-of-maine-2007
subtitle: A re-analysis of the 2007 stock assessment, with its data as revised in 2013

# A file here replaces the file of the same name there.
data:
  landings: {source: "NEFSC 2014, Appendix C5, Table 1", checked-to: 2006}
  vessels: {source: "NEFSC 2014, Appendix C5, Table 2"}
  trips: {source: "NEFSC 2014, Appendix C5, Table 3"}
  shrimp-measured: {source: "NEFSC 2014, Appendix C5, Table 4"}
  catch-mean-weight: {source: "NEFSC 2014, Appendix C5, Table 5"}
  csa-input:
    # The catch on survey year Y is that of season Y + 1.
    revise: {from: catch-numbers, shift: -1}
  aspic-input:
    revise: {from: landings, columns: {catch_kt: landings_t}, where: {basis: season}}
  catch-rates:
    revise: {from: catch-per-trip}
  summer-survey:
    revise: {from: summer-survey-corrections}
  catch-numbers:
    file: catch-numbers.csv
    source: "NEFSC 2014, Appendix C5, Table 6"
    units: {catch_millions: million}
  catch-per-trip:
    file: catch-per-trip.csv
    source: "NEFSC 2014, Appendix C5, Table 7"
    units: {lb_per_trip: lb/trip}
  summer-survey-corrections:
    file: summer-survey-corrections.csv
    source: "NEFSC 2014, Appendix C5"
    units:
      age_1_5_per_tow: number/tow
      over_22mm_per_tow: number/tow
      total_per_tow: number/tow
