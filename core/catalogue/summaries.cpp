#include "core/catalogue/summaries.hpp"

#include <algorithm>
#include <array>

namespace extremum {
namespace {

struct Summary {
    std::string_view id;
    Text text;
};

constexpr auto summaries = std::to_array<Summary>({
    {"hill", Text("A new sum of sine waves for every seed. Many minima, and no answer to remember.")},
    {"shekel",
     Text("Narrow wells on a nearly flat floor. A search that is too hasty steps over the deepest.")},
    {"constrained-hill", Text("Two random constraints break the range into feasible pieces.")},
    {"grishagin", Text("A hilly square with dozens of minima, for global search in two variables.")},
    {"needle", Text("The wide valley draws the trials, while the true minimum hides in a needle.")},
    {"plateau", Text("A whole interval is optimal, so values cannot tell the method where to go.")},
    {"equal-minima", Text("Three minima are equally deep, and the trials gather at all of them.")},
    {"cusp", Text("The slope is infinite at the minimum, so no bound on the slope is ever safe.")},
    {"gaps", Text("The function has no value on parts of the range, and it jumps once.")},
    {"linear", Text("The minimum lies at an end of the range, where the slope is not zero.")},
    {"parabola", Text("The simplest valley. A parabola through three trials finds its minimum at once.")},
    {"skewed", Text("One side is far steeper than the other, which slows down fitting by parabolas.")},
    {"kink", Text("There is no derivative at the minimum. Methods that only compare values do not mind.")},
    {"strongin-barkalov",
     Text("Three constraints are checked in order, and a trial ends at the first that fails.")},
    {"partly-defined",
     Text("The objective cannot be computed where the constraints fail, so their order matters.")},
    {"contradictory", Text("No point meets both constraints. See how a method finds that out.")},
    {"hansen-1", Text("A polynomial whose one huge valley dwarfs two small ones.")},
    {"hansen-2", Text("Two waves make three valleys. A good first problem for global search.")},
    {"hansen-3", Text("Nineteen valleys from a sum of sines. Three of them are equally deep.")},
    {"hansen-4", Text("One smooth, shallow valley, on which the golden section is hard to beat.")},
    {"hansen-5", Text("A growing wave, whose last valley is the deepest.")},
    {"hansen-6", Text("Flat almost everywhere, with one valley next to one hill.")},
    {"hansen-7", Text("Three valleys on a slope, two of them close in depth.")},
    {"hansen-8", Text("Nineteen valleys from a sum of cosines. A small reliability r misses the deepest.")},
    {"hansen-9", Text("Three broad valleys, with the deepest far to the right.")},
    {"hansen-10", Text("Two valleys, the second more than four times as deep as the first.")},
    {"hansen-11", Text("Two equal minima with a low ridge between them.")},
    {"hansen-12", Text("Two equal global minima, and a shallow local one far above them.")},
    {"hansen-13", Text("One valley, with slopes that grow steep near both ends.")},
    {"hansen-14", Text("A dying wave. The steep start makes a method too careful on the calm rest.")},
    {"hansen-15", Text("A tall hill beside a very shallow minimum.")},
    {"hansen-16", Text("A gentle valley between steep walls, which inflate the bound on the slope.")},
    {"hansen-17", Text("A symmetric polynomial with two global minima and a false one in the middle.")},
    {"hansen-18", Text("A parabola joined smoothly to a logarithm.")},
    {"hansen-19", Text("A wave on a falling line: each valley is deeper than the one before.")},
    {"hansen-20", Text("Flat almost everywhere, with a valley only 0.06 deep.")},
    {"rosenbrock", Text("A narrow, curved valley. Its floor is easy to find and hard to follow.")},
    {"himmelblau", Text("Four equal minima. The start decides which of them a method finds.")},
    {"powell-singular", Text("The Hessian is singular at the minimum, so even Newton's method slows down.")},
    {"two-exponents", Text("A least-squares fit, whose valley is long and nearly flat.")},
    {"sharp-ravine", Text("A crease along the floor jams the methods that move along the axes.")},
    {"saddle", Text("Newton's method heads for any point of zero gradient, even a saddle.")},
    {"rastrigin", Text("A bowl covered with pits. A local method falls into the nearest one.")},
    {"quadratic", Text("Bowls stretched as much as you like, to see how that slows each method.")},
    {"example-hooke-jeeves",
     Text("Follow exploring moves and pattern moves by hand, on a function with two minima.")},
    {"example-nelder-mead",
     Text("Follow reflection, expansion and contraction by hand, with simple numbers.")},
    {"example-simplex-search", Text("A triangle that keeps its shape rolls down a round bowl.")},
    {"example-rosenbrock", Text("The axes of the search turn to follow the way that has paid off.")},
    {"example-gradient", Text("Steps of a constant multiplier against the gradient, easy to check by hand.")},
    {"exercise-scaling", Text("One variable matters a hundred times more than the other.")},
    {"exercise-two-minima", Text("A start on the line of symmetry leads to the saddle between the minima.")},
    {"example-penalty", Text("As the penalty grows, its minima close in on the constraint from outside.")},
    {"example-barrier", Text("As the barrier weakens, its minima close in on the boundary from inside.")},
    {"example-gradient-projection", Text("The point slides along the edges of a polygon.")},
    {"example-nested", Text("A search in two variables, made of searches in one.")},
    {"penalty-ravine", Text("A large penalty digs a ravine. Lagrange multipliers do without it.")},
    {"lost-solution",
     Text("The feasible set is a few small islands, and a local method may land on the wrong one.")},
    {"example-stationary",
     Text("Find where the gradient is zero, then let the Hessian tell a minimum from a saddle.")},
    {"example-lagrange",
     Text("Lagrange's conditions have many solutions here, and four of them are minima.")},
    {"exercise-equality", Text("Find the point of a line that is nearest to a given one.")},
    {"exercise-inequality",
     Text("Approach one solution from outside with a penalty, and from inside with a barrier.")},
    {"exercise-circles", Text("An equality and three inequalities leave only an arc of a circle.")},
    {"terrain", Text("Find where an aircraft is by matching the heights under it to a map.")},
    {"manipulator", Text("Choose the angles of a robot's joints so that it reaches a target.")},
    {"pi-controller", Text("Every trial is a simulation of a control loop, so trials are costly.")},
    {"cascade-controller", Text("Tune two controllers at once, one inside the loop of the other.")},
    {"example-simplex", Text("Each pivot of the tableau is a move to the next vertex of the polygon.")},
    {"lp-two-phases", Text("The origin is not feasible, so a first phase has to find a vertex.")},
    {"lp-alternative", Text("The level lines are parallel to an edge, so every point of it is optimal.")},
    {"lp-unbounded", Text("A column with no positive entry shows that the objective grows without end.")},
    {"lp-infeasible", Text("The first phase cannot drive the artificial variables to zero.")},
    {"lp-cycling",
     Text("Pivots can go round in a circle at a degenerate vertex. Bland's rule prevents that.")},
    {"example-integer", Text("Rounding the best fractional point does not give the best whole one.")},
    {"linear-program", Text("A new program for every seed, of any size, for practice.")},
    {"salesman", Text("The shortest round trip through random cities, found exactly or by a heuristic.")},
    {"example-salesman", Text("Four cities: reduce the matrix and grow the tree by hand.")},
    {"example-ants", Text("Watch pheromone gather on the roads of short tours.")},
    {"knapsack", Text("Choose the most valuable of some random items within a limit of weight.")},
    {"example-knapsack", Text("Four items: fill in the table of dynamic programming by hand.")},
    {"example-genetic", Text("Five items: follow crossover, mutation and selection by hand.")},
    {"assembly", Text("The quickest way through two lines of stations with random times.")},
    {"example-assembly", Text("The best way to each station follows from the best ways to the one before.")},
    {"partition", Text("Cut a segment into parts at the least total cost, with random costs.")},
    {"example-partition", Text("A small table of costs, for dynamic programming by hand.")},
    {"tests", Text("Order the tests so that a fault is found soonest on average.")},
});

} // namespace

Message summaryOf(std::string_view id) {
    const auto* found = std::ranges::find(summaries, id, &Summary::id);
    return found == summaries.end() ? Message() : found->text;
}

} // namespace extremum
