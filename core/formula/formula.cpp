#include "core/formula/formula.hpp"

#include "core/formula/calculus/calculus.hpp"
#include "core/formula/dialects/dialects.hpp"
#include "core/formula/linear.hpp"
#include "core/formula/parser.hpp"
#include "core/formula/problem_reader.hpp"
#include "core/text/input_error.hpp"

#include <charconv>

namespace extremum {

using notation::Expression;
using notation::Machine;
using notation::Parser;

struct Formula::Source {
    notation::Program program;
    std::string echo;
    std::vector<Message> notes;
    std::optional<bool> maximize;
    Linear::Pointer linear;
    std::shared_ptr<const Calculus> calculus;
};

namespace {

Formula readValue(std::string_view typed, notation::Vocabulary vocabulary) {
    auto text = notation::SourceText::typed(typed);
    notation::Reading reading;
    normalise(text, reading);
    return readFunction(text, std::move(vocabulary));
}

} // namespace

Formula Formula::objective(std::string_view text) {
    return *readProblem({.objective = {{std::string(text)}}}).objective;
}

Formula Formula::over(std::string_view text, std::vector<std::string> variables) {
    const bool named = !variables.empty();
    return readValue(text, {.names = std::move(variables), .caseMatters = named});
}

Formula::Formula(Parser& parser, const Expression& whole, std::optional<bool> maximize)
    : source_(std::make_shared<Source>(
          Source{parser.builder().program(whole, parser.tokens()), whole.echo, parser.tokens().notes,
                 maximize, Linear::orOffending(whole.linear, whole.echo),
                 std::make_shared<Calculus>(whole.syntax, parser.tokens().variableCount)})),
      machine_(std::make_unique<Machine>(source_->program)) {}

Formula Formula::annotated(std::vector<Message> notes, std::optional<bool> maximize) const {
    Formula result = *this;
    result.source_ = std::make_shared<Source>(Source{source_->program, source_->echo, std::move(notes),
                                                     maximize, source_->linear, source_->calculus});
    return result;
}

Formula::Formula(const Formula& other) : source_(other.source_) {}
Formula::Formula(Formula&& other) noexcept = default;
Formula::~Formula() = default;

Formula& Formula::operator=(Formula other) noexcept {
    source_ = std::move(other.source_);
    machine_ = std::move(other.machine_);
    return *this;
}

double Formula::operator()(Point x) const {
    if (!machine_) {
        machine_ = std::make_unique<Machine>(source_->program);
    }
    return machine_->evaluate(x);
}

std::size_t Formula::dimension() const {
    return source_->program.variableCount;
}

const std::string& Formula::echo() const {
    return source_->echo;
}

const std::vector<Message>& Formula::notes() const {
    return source_->notes;
}

std::optional<bool> Formula::maximize() const {
    return source_->maximize;
}

const std::shared_ptr<const Linear>& Formula::linear() const {
    return source_->linear;
}

const Calculus& Formula::calculus() const {
    return *source_->calculus;
}

bool Formula::computesAs(const Formula& other) const {
    return source_->program.parts == other.source_->program.parts;
}

double readNumber(std::string_view text) {
    return readNumber(text, {});
}

double readNumber(std::string_view text, const Constants& constants) {
    // Every run reads its parameters, and a map of basins makes tens of thousands of runs.
    double plain = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), plain);
    if (error == std::errc() && end == text.data() + text.size() && text.size() < 25 &&
        (std::isnormal(plain) || text == "0")) {
        return plain;
    }
    const double value = readValue(text, {.constantsOnly = true, .constants = constants})({});
    if (std::isnan(value)) {
        throw InputError(Text("“%1” has no finite value.").with(std::string(text)));
    }
    return value;
}

std::size_t readCount(std::string_view text, std::size_t least, std::size_t most) {
    const double value = readNumber(text);
    if (value != std::floor(value) || value < static_cast<double>(least) ||
        value > static_cast<double>(most)) {
        throw InputError(
            Text("A whole number from %1 to %2 is needed, not %3.").with(least, most, std::string(text)));
    }
    return static_cast<std::size_t>(value);
}

std::vector<double> readNumbers(std::string_view text) {
    std::vector<double> numbers;
    for (const std::string& item : splitList(text, ';')) {
        numbers.push_back(readNumber(item));
    }
    return numbers;
}

std::vector<std::string> splitList(std::string_view text, char separator) {
    std::vector<std::string> items(1);
    int depth = 0;
    for (const char character : text) {
        depth += static_cast<int>(character == '(') - static_cast<int>(character == ')');
        if (character == separator && depth == 0) {
            items.emplace_back();
        } else {
            items.back() += character;
        }
    }
    return items;
}

} // namespace extremum
