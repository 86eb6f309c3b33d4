# The look of every figure. Each figure's script starts with a copy of this file.
reset
set encoding utf8
set datafile separator tab
set border 3 linewidth 0.8 linecolor rgb "#333333"
set tics out nomirror scale 0.6 textcolor rgb "#222222" noenhanced
unset mxtics
unset mytics
set grid xtics ytics back linetype 1 linewidth 0.5 linecolor rgb "#e4e4e4"
set errorbars 0.7
set style fill solid 0.9 noborder

# Each script puts it below the axes, where it can cover no data.
set key Left reverse samplen 3 spacing 1.1 noenhanced noautotitle

# Okabe and Ito's colours, which colour-blind readers can tell apart, less the yellow that is lost on paper.
# Each has its own marker, for print in grey.
colour(n) = word("#0072b2 #d55e00 #009e73 #cc79a7 #000000 #e69f00 #56b4e9", n % 7 + 1)
filled(n) = int(word("7 5 9 13 11 15", n % 6 + 1))
hollow(n) = filled(n) - 1
guide_colour = "#8a8a8a"

# Plotted once unseen, then again into each file.
set terminal unknown
