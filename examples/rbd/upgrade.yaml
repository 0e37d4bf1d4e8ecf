# A compressed-air plant as it stands, and what €60,000 can do for it.
#   relopt evaluate upgrade.yaml    the plant today
#   relopt solve upgrade.yaml       the best units to add
# The figures are made up for illustration.
model: rbd
name: Compressed-air upgrade

components:
  # There already. Installed units cost nothing; more filters can be bought too.
  - {subsystem: compressor, version: old piston, life: weibull, shape: 1.8, scale: 5000, mttr: 72, commonCause: 0.03,
     installed: 2}
  - {subsystem: dryer, version: old, mtbf: 9000, mttr: 30, installed: 1}
  - {subsystem: filter, mtbf: 6000, mttr: 3, commonCause: 0.05, installed: 1, uses: {cost: €1500}, maxUnits: 2}
  # On offer.
  - {subsystem: compressor, version: screw, mtbf: 14000, mttr: 36, commonCause: 0.02, uses: {cost: €24000}, maxUnits: 3,
     discounts: [{from: 2, factor: 0.9}]}
  - {subsystem: dryer, version: desiccant, mtbf: 20000, mttr: 16, commonCause: 0.02, uses: {cost: €12500}, maxUnits: 2}

subsystems:
  - {name: compressor, required: 2, maxUnits: 4}   # the room holds four

goal: {minimize: downtime, subjectTo: {cost: {max: €60k}}}
