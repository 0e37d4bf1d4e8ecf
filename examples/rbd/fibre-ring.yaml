# Which fibre routes should join six sites? Each row of the sheet is a link that may be built.
# The figures are made up for illustration.
model: rbd
name: Fibre ring

components: fibre-ring-routes.csv

# With no terminals, every site must reach every other.
goal: {minimize: cost, subjectTo: {availability: {min: 99.999%}}}
