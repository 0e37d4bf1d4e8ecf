# Power and cooling for one hall. Is one path with a spare UPS (N+1) enough, or does it take two paths (2N)?
#   relopt evaluate data-centre.yaml --design data-centre-n-plus-1.csv --design data-centre-2n.csv
#   relopt solve data-centre.yaml
# Times are in hours. The figures are made up for illustration.
model: rbd
name: Data centre

components:
  - {subsystem: grid, mtbf: 4400, mttr: 1.5, installed: 1}
  # A generator's figures allow for failures to start: it is out of action 1.3% of the time.
  - {subsystem: generator, mtbf: 1500, mttr: 20, commonCause: 0.02, uses: {cost: £310000}, maxUnits: 3}
  - {subsystem: switchboard A, mtbf: 150000, mttr: 6, uses: {cost: £60000}, maxUnits: 1}
  - {subsystem: switchboard B, mtbf: 150000, mttr: 6, uses: {cost: £60000}, maxUnits: 1}
  - {subsystem: ups A, mtbf: 60000, mttr: 8, commonCause: 0.04, uses: {cost: £145000}, maxUnits: 4}
  - {subsystem: ups B, mtbf: 60000, mttr: 8, commonCause: 0.04, uses: {cost: £145000}, maxUnits: 4}
  # A cause that strikes both paths is a subsystem of its own, named in each.
  - {subsystem: ups firmware, mtbf: 2000000, mttr: 4, installed: 1}
  - {subsystem: chiller, mtbf: 25000, mttr: 24, standby: 0.1, commonCause: 0.005, uses: {cost: £180000}, maxUnits: 4}

# The load takes two UPS modules and two chillers.
subsystems:
  - {name: ups A, required: 2}
  - {name: ups B, required: 2}
  - {name: chiller, required: 2, crews: 1}

blocks:
  - {name: hall, series: [source, distribution, chiller]}
  - {name: source, parallel: [grid, generator]}
  - {name: distribution, parallel: [path A, path B]}
  - {name: path A, series: [switchboard A, ups A, ups firmware]}
  - {name: path B, series: [switchboard B, ups B, ups firmware]}

goal: {minimize: cost, subjectTo: {availability: {min: 99.998%}}}
