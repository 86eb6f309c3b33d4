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
