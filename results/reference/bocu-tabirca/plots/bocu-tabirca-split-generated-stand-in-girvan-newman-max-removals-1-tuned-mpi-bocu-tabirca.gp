# To draw this again, run gnuplot on this file, in this folder.
name = "bocu-tabirca-split-generated-stand-in-girvan-newman-max-removals-1-tuned-mpi-bocu-tabirca"
heading = "generated-stand-in, girvan-newman(max_removals=1)"
subheading = "mpi, tuned engine, simulated on bocu-tabirca"
x_label = "Processors"
y_label = "Share of the wall time, %"
width = 5.25
height_above_legend = 3.75
legend_rows = 2
legend_characters = 25

# The look of every figure. Each figure's script sets its name, labels and size, then has a copy of this file.
reset
set encoding utf8
set datafile separator tab
data_file = name . ".dat"
set border 3 linewidth 0.8 linecolor rgb "#333333"
set tics out nomirror scale 0.6 textcolor rgb "#222222" noenhanced
unset mxtics
unset mytics
set grid xtics ytics back linetype 1 linewidth 0.5 linecolor rgb "#e4e4e4"
set errorbars 0.7
set style fill solid 0.9 noborder

# Placed by the inch, as each terminal would do it differently. The legend is below the axes, off the data.
legend_height = 0.17 * legend_rows + 0.08
height = height_above_legend + legend_height
set label heading at screen 0.5, screen 1 - 0.15 / height center noenhanced
set label subheading at screen 0.5, screen 1 - 0.33 / height center noenhanced textcolor rgb "#555555"
set tmargin at screen 1 - 0.5 / height
set bmargin at screen (legend_height + 0.58) / height
set label x_label at graph 0.5, screen (legend_height + 0.17) / height center noenhanced
set ylabel y_label noenhanced
set key at screen 0.5, screen legend_height / height center top vertical maxrows legend_rows
set key Left reverse samplen 3 noenhanced noautotitle

# Okabe and Ito's colours, which colour-blind readers can tell apart, less the yellow that is lost on paper.
# Each has its own marker, for print in grey.
colour(n) = word("#0072b2 #d55e00 #009e73 #cc79a7 #000000 #e69f00 #56b4e9", n % 7 + 1)
filled(n) = int(word("7 5 9 13 11 15", n % 6 + 1))
hollow(n) = filled(n) - 1
guide_colour = "#8a8a8a"

# The SVG terminal cannot measure text, and guesses it wider and taller than it is.
set terminal svg size 84 * width, 84 * height dynamic noenhanced font "sans-serif,11" background "white"
set key spacing 0.86 width -0.19 * legend_characters
set xtics offset 0, 0.4
set output name . ".svg"

set xrange [-0.752:6.752]
stagger_x(at, steps) = at + 0.00000 * steps
set xtics ("1" 0, "2" 1, "4" 2, "8" 3, "10" 4, "16" 5, "32" 6)
set yrange [0:106]
stagger_y(at, steps) = at + 0.00000 * steps
plot \
  data_file index 0 using 1:2:3:4:5:6 with boxxyerror linecolor rgb colour(0) fillstyle solid 0.45 border title "compute (simulated)", \
  data_file index 1 using 1:2:3:4:5:6 with boxxyerror linecolor rgb colour(1) fillstyle solid 0.45 border title "communication (simulated)", \
  data_file index 2 using 1:2:3:4:5:6 with boxxyerror linecolor rgb colour(2) fillstyle solid 0.45 border title "waiting (simulated)", \
  data_file index 3 using 1:2:3:4:5:6 with boxxyerror linecolor rgb colour(3) fillstyle solid 0.45 border title "serial (simulated)"

# Repeats the plot as PNG and PDF, scaled to look like the SVG. Each figure's script ends with a copy.
set terminal pngcairo size 200 * width, 200 * height noenhanced font "DejaVu Sans,9" \
  fontscale 2.08 linewidth 2.2 pointscale 2.2
set key spacing 1.1 width 0
set xtics offset 0, 0.1
set output name . ".png"
replot

set terminal pdfcairo size width, height noenhanced font "DejaVu Sans,9" \
  fontscale 0.75 linewidth 1.5 pointscale 0.85
set output name . ".pdf"
replot
unset output
