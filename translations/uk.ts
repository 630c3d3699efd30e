<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk">
<context>
    <name>core</name>
    <message>
        <source>The problem has %1 variables, and this method takes at most %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method needs finite bounds a and b.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method does not handle constraints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method takes inequalities only, and %1 is an equality.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not allowed: the method needs %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method has no parameter “%1”. It has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accuracy in x: the search stops when the interval to be split is no longer than this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A run may have from 1 to %1 trials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All %1 trials allowed are spent. The stop rule was not met.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled after %1 trials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The function is undefined at all %1 points tried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No feasible point was found. Constraint %1 (%2) could not be met: where the constraints before it hold, its least value found is %3, at x = %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run went past its stop, up to trial %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials placed by hand that come after the stop and were not made: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point %1 placed by hand had been tried already and is passed over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stop rule met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stalled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diverged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undefined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>infeasible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval to be split next has length %1 ≤ ε = %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval at x = %1 has length %2: the computer&apos;s numbers cannot split it further.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the text is not valid UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write each comparison as a constraint of its own, without brackets around it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a constraint takes ≤, ≥ or =.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is an equation, not a function. Type an expression such as (x - 3)^2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no finite value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole number from %1 to %2 is needed, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the formula is nested more than %1 levels deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the field is empty. Type a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the formula is empty. Type one, such as sin x + x/2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” separates arguments, and none is expected here. A decimal comma takes no space: 0,5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an operator is missing before %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not expected here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an arrow is followed by min or max.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“:” is missing. A choice is written condition ? value : other value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most %1 comparisons can be chained.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these bars can be paired in two ways. Add * or use abs().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a/bc is read as (a/b)·c. Use brackets to divide by a product.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a^2x is read as (a^2)·x. Use brackets for a longer exponent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the formula ends too early. A number or a variable should follow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number, a variable or a bracket is expected before “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this bar is never closed. Add “|”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>separate the arguments either by commas or by semicolons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log is the natural logarithm; lg is the decimal one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a negative power of a function is ambiguous. Write arcsin(x) or 1/sin(x).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes one argument.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes two arguments, as in %1(x; 2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without brackets, a function&apos;s argument ends at * or /.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sum is written sum(index, first, last, term), as in sum(k, 1, 5, k*x).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the limits of a sum cannot depend on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits of a sum must be whole numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sums have more than %1 terms in all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula has %1 characters; the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this bracket is never closed. Add “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commas separate the arguments here. For a decimal comma, separate them with semicolons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number can have only one decimal point or comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number %1 is out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this exponent is not a whole number. Write it after ^.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sum begins with a new name for its index, as in sum(k, 1, 5, k*x).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this bracket has no opening one of its kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no meaning in a formula.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>variables are numbered from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” stands on both sides of “=”. Type a function, not an equation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be mixed with “%2”. Use x, y, z or x1, x2, x3; a power is written x^2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no function “%1”. Try sin, cos, tg, exp, ln, sqrt, abs, min or max.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number. Type a value such as 0.5, 1e-3 or 2pi.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name “%1” is unknown. Known here: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placed by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You chose this point. The search goes on with it as with any other trial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The starting point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first point is given with the problem.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The left end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule compares intervals between trials, so the search opens with the ends: first a.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The right end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With b tried as well, every point of [a; b] lies between two trials and the rule can begin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The middle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is known yet, so the first trial goes to the middle of [a; b].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At x = %1 there is no value. The trial is marked as undefined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At x = %1 constraint %2 fails with the value %3 &gt; 0, so nothing after it is computed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found f(%1) = %2, the best value so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found f(%1) = %2. The best is still %3, from trial %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To maximise f, the method minimises z = −f.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steepest slope seen is M = %1, so m = r·M = %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No slope has been seen yet (M = 0), so m = 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reliability: how many times steeper than anything seen the function is assumed to be. A larger r is safer and slower.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no more trials placed by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How close to the true optimum a trial must come to count as a hit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You place every trial. Hide the function and try to reach the optimum in fewer trials than a method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The slope is taken to be at most m = %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the deepest tooth of the saw-tooth bound; its tip is at z = −R.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gap %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fixed bound on the slope, used instead of r·M. Leave it empty to estimate the slope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Piyavskii</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Builds a saw-tooth bound under the function and tries its lowest point. The bound is valid once m is at least the Lipschitz constant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split the best interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look inside an undefined stretch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither end of [%1; %2] has a value, but the function may be defined in between. It is the longest such interval, so its middle is tried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest characteristic R belongs to [%1; %2], of length Δ = %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That point is not inside the interval, so the middle is taken instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One end has no value. The interval is rated like a level one of twice the length, R = %1, and split in the middle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Halves the longest interval and pays no attention to the values. It misses nothing wider than ε, and spends as much on hills as on valleys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The characteristic of [%1; %2] is undefined or too large for the computer&apos;s numbers, so the intervals cannot be compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The placement rule gives x = %1, which is not strictly inside the chosen interval [%2; %3]. A trial must split its interval, or the same one would be chosen for ever.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On [%1; %2] the rule&apos;s point is not inside the interval: the slope there, %3, is steeper than the method allows for. The middle is taken instead, and the optimum may be missed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One variable, global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strongin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Splits the interval most likely to hold the global minimum, weighing its length against its values. Trials gather only at global minima once m exceeds twice the Lipschitz constant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no method “%1”. “extremum list methods” shows them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hansen %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hansen, Jaumard and Lu</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A needle beside a wide valley</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flat bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several global minima</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cusp with no Lipschitz constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undefined in places</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One minimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A straight line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A parabola</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lopsided valley</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A kink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random functions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hill family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shekel family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no problem “%1”. “extremum list problems” shows them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bound cannot exceed %1 in size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There can be at most %1 variables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower bound a = %1 must be less than the upper bound b = %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula uses variable number %1, but bounds are given for %2. The first variable is x, and its square is x^2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula asks for a minimum, but a maximum is selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There can be at most %1 constraints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point needs %1 coordinates, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies outside the bounds [%2; %3].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This problem needs bounds for %1 variables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum</name>
    <message>
        <source>None of the methods above fits the problem; this one does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most trials that a method may make</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials, at most</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::AccuracyPlot</name>
    <message>
        <source>Accuracy indicator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance of the best point from the true optimum, in powers of ten. A shaded stretch shows trials spent after ε was reached; a red bar shows a stop that came too early; a star is an exact hit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, against an estimate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden with the function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No true optimum to compare with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The function seems unbounded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more after ε</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::BusyIndicator</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop computing and keep what is done (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::Document</name>
    <message>
        <source>choice of problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adding a method</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::ExplanationView</name>
    <message>
        <source>Why this step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No method is running. Add one that fits the problem.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the graph or the lens, or type a point above the graph.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space runs and pauses, → makes one step, ← takes it back. Double-click the graph to place a trial of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m = %1 &gt; %2 ≈ %3: the condition for global convergence holds (L is estimated).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m = %1 ≤ %2 ≈ %3: global convergence is not guaranteed at this step (L is estimated).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stop rule was met at trial %1; the run goes on past it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run found a better value than the estimated optimum, so the estimate is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stop came too early: the best point was %1 from the optimum. Try Run ▸ Continue past the stop, or other parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best point was within ε from trial %1; trials spent on making sure: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You came within ε of the optimum at trial %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To beat: %1 comes within ε at trial %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 never comes within ε.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::Figure</name>
    <message>
        <source>Step %1 of %2:  %3 → %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” could not be written: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::Inspector</name>
    <message>
        <source>The method that is explained here and that takes your own trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why this step</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::Laboratory</name>
    <message>
        <source>The computation failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bounds must be finite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a method first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the field marked in red first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That point has been tried already, as trial %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the trials allowed are spent. Raise the limit under the methods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>trial by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>removing the trials by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>going past the stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a method first: at most %1 can be compared.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::Lane</name>
    <message>
        <source>Out of sight while you search by hand</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::LineView</name>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place trials by clicking. A double click places one at any time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a point and press Enter to make a trial there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>try x = …</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide f</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide the function, to see only what the method sees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which sequence the spectrum, polyline and histogram show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points xₖ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values zₖ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the lens is. Drag on the graph, or press Shift+← and Shift+→.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magnification, up to 1e12. Turn the wheel, or press + and −.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the lens on the best point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a &amp;formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New random function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Place trials by clicking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place a trial at the centre of the &amp;lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the trials placed by &amp;hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compete with the methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hide the function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the &amp;lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens &amp;follows the best point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magnify &amp;more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magnify l&amp;ess</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the lens left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the lens right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Extremum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Extremum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extremum %1, a laboratory for optimization methods, after the ABSOLUT teaching system.

Free software under the GNU GPL, version 3 or later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a trial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place a trial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magnify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::MethodCard</name>
    <message>
        <source>Add a copy, to compare different parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>removing a method</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::MethodsPanel</name>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a method; up to six run side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change of the trial limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::ParameterEditor</name>
    <message>
        <source>not set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from the rule of a built-in method</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::ProblemPanel</name>
    <message>
        <source>A problem from the catalogue, or a family of random ones</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The function, as on paper: sin 2x + x²/4. Press Enter, then Space to run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower bound a</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper bound b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether to seek the minimum or the maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed always gives the same function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw another function of this family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change of direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change of formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change of bounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change of seed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::Program</name>
    <message>
        <source>There is no display to open the window on. “extremum --help” lists what works without one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::SearchPlot</name>
    <message>
        <source>Graph and trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2, density ×%3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>f seems unbounded near x = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>★ estimated optimum: x ≈ %1, f ≈ %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>★ true optimum: x = %1, f = %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to place a trial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Space to run</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::SummaryTable</name>
    <message>
        <source>Summary of the methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls of g…, f</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best f</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In ε from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trial since which the best point has been within ε of the true optimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>your move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>past its stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stopped too early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exact</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::TransportBar</name>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run to the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue past the stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed, in steps a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::TrialsModel</name>
    <message>
        <source>undefined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>record</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::TrialsTable</name>
    <message>
        <source>Trials</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>extremum::cli::Arguments</name>
    <message>
        <source>“%1” should have the form KEY=VALUE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 is needed. See “extremum --help”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State one problem: --problem ID, or --formula F with --bounds A:B.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” should have the form A:B, as in 0:2pi.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 methods can be compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version neither opens nor saves experiment files (“%1”).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No method of this version reads a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point %1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not expected. Put a formula with spaces in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula needs %1 coordinates, separated by semicolons; %2 given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extremum, a laboratory for optimization methods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opens the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the ids, and the methods&apos; parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prints the value of a formula.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs one method. --trial places trials by hand first; --steps lists every trial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws up to six methods side by side. It takes the options of run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 if it ran, 2 on bad input, 1 on any other failure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a command of this version. The commands are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what to list: methods, problems or lessons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size is written WxH, from 200x150 to 8000x8000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .png, .svg or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undefined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>run takes one method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method makes only the trials given with --trial X.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
