# Saves the plot as `name` in three formats, `width` by `height` inches. Each figure's script ends with a copy.
set terminal svg size 90 * width, 90 * height dynamic noenhanced font "DejaVu Sans,11" background "white"
set output name . ".svg"
replot
set terminal pngcairo size 200 * width, 200 * height noenhanced font "DejaVu Sans,9" fontscale 2.08 linewidth 2.2 pointscale 2.2
set output name . ".png"
replot
set terminal pdfcairo size width, height noenhanced font "DejaVu Sans,9" fontscale 0.75 linewidth 0.8 pointscale 0.8
set output name . ".pdf"
replot
unset output
