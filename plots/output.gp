# Saves the plot in three formats, scaled to look alike. Each figure's script ends with a copy of this file.
# The SVG terminal cannot measure text, and guesses it wider and taller than it is.
set terminal svg size 84 * width, 84 * height dynamic noenhanced font "sans-serif,11" background "white"
set key spacing 0.86 width -0.19 * legend_characters
set xtics offset 0, 0.4
set output name . ".svg"
replot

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
