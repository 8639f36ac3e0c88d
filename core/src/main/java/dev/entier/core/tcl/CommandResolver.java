package dev.entier.core.tcl;

import dev.entier.core.program.Expansion;
import dev.entier.core.program.Node;
import dev.entier.core.program.Site;
import dev.entier.core.program.TclFrame;
import dev.entier.core.resolve.Lowering;
import dev.entier.core.resolve.Scope;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.command.Command;
import dev.entier.runtime.tcl.command.NamingCommand;
import dev.entier.runtime.tcl.operator.OperatorCommand;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Suggestions;
import dev.entier.runtime.value.TclText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lowers one command. Operators become the nodes of infix syntax, and a literal variable name becomes a slot. */
final class CommandResolver implements OperatorCommand.Algebra<Node> {
    private static final String OPERATORS = "tcl::mathop::";
    private static final String FUNCTIONS = "tcl::mathfunc::";

    private static final Map<String, Operation> COMMANDS = byLabel(
            Command.LIST,
            Command.LLENGTH,
            Command.LINDEX,
            Command.LRANGE,
            Command.DICT_CREATE,
            Command.DICT_GET,
            Command.FORMAT,
            NamingCommand.SET,
            NamingCommand.INCR,
            NamingCommand.DICT_SET,
            NamingCommand.DICT_INCR,
            NamingCommand.SCAN,
            NamingCommand.STRING_IS);

    private final Resolver resolver;
    private final Context context;
    private final Scope scope;
    private final Place place;
    private final Deque<Syntax.Word> words = new ArrayDeque<>();

    CommandResolver(Resolver resolver, Context context, Scope scope, Syntax.Invocation invocation) {
        this.resolver = resolver;
        this.context = context;
        this.scope = scope;
        this.place = invocation.place();
        invocation.words().forEach(this::addWord);
    }

    private static Map<String, Operation> byLabel(Operation... commands) {
        Map<String, Operation> table = new HashMap<>();
        for (Operation command : commands) {
            table.put(command.label(), command);
        }
        return Map.copyOf(table);
    }

    /** A literal is expanded now, so that its words count as if they had been written out. */
    private void addWord(Syntax.Word word) {
        if (word.expanded() && word.value() instanceof Syntax.Literal literal) {
            try {
                for (Value element : context.list(literal.value())) {
                    words.add(new Syntax.Word(new Syntax.Literal(element, literal.place()), false));
                }
            } catch (EntierException e) {
                throw e.at(literal.place());
            }
        } else {
            words.add(word);
        }
    }

    Node resolve() {
        if (words.isEmpty()) {
            return constant(TclText.EMPTY);
        }
        Operation command = command();
        List<Node> arguments = new ArrayList<>();
        BitSet expanded = new BitSet();
        for (Syntax.Word word : words) {
            expanded.set(arguments.size(), word.expanded());
            arguments.add(resolver.resolve(word.value()));
        }
        if (!expanded.isEmpty()) {
            if (command instanceof NamingCommand) {
                scope.allowComputedNames(place);
            }
            return Resolver.call(new Expansion(command, expanded), command.label(), arguments, place);
        }
        Lowering.checkArity(command.arity(), command.label(), arguments.size(), place);
        if (command instanceof OperatorCommand operator) {
            return operator(operator, arguments);
        }
        return command instanceof NamingCommand naming ? naming(naming, arguments) : plain(command, arguments);
    }

    private Operation command() {
        String name = TclFrame.unqualified(takeName());
        if (name.startsWith(FUNCTIONS)) {
            return resolver.function(name.substring(FUNCTIONS.length()), place);
        }
        String symbol = name.startsWith(OPERATORS) ? name.substring(OPERATORS.length()) : name;
        Operation command = OperatorCommand.find(symbol, context.dialect());
        boolean ensemble = name.equals("dict") || name.equals("string");
        String whole = ensemble && !words.isEmpty() ? name + " " + takeName() : name;
        if (command == null && !name.contains(" ")) {
            command = COMMANDS.get(whole);
        }
        if (command == null) {
            Set<String> known = new TreeSet<>(COMMANDS.keySet());
            known.add("expr");
            throw BusinessHints.command(Suggestions.unknown("command", whole, known), whole, place)
                    .at(place)
                    .note("the commands are the operators and " + known);
        }
        return command;
    }

    private String takeName() {
        Syntax word = words.remove().value();
        if (word instanceof Syntax.Literal literal) {
            return literal.value().toString();
        }
        throw Errors.of("a command's name must be literal", "TCL", "PARSE").at(word.place());
    }

    private Node plain(Operation command, List<Node> arguments) {
        return new Node.Apply(new Site(command, place), List.copyOf(arguments));
    }

    /** Every argument is evaluated once, in order, before the operator sees any. Two operands need no help for that. */
    private Node operator(OperatorCommand operator, List<Node> arguments) {
        List<Node> steps = new ArrayList<>();
        List<Node> operands = arguments.size() == 2 ? arguments : evaluated(arguments, steps);
        return then(steps, operator.reduce(operands, this));
    }

    /** Adds steps that put arguments in temporaries, and returns what reads them. */
    private List<Node> evaluated(List<Node> arguments, List<Node> steps) {
        List<Node> values = new ArrayList<>();
        for (Node argument : arguments) {
            if (argument instanceof Node.Constant) {
                values.add(argument);
            } else {
                int slot = scope.temporary();
                steps.add(new Node.Store(slot, argument));
                values.add(new Node.Load(slot, place));
            }
        }
        return values;
    }

    private static Node then(List<Node> steps, Node last) {
        steps.add(last);
        return steps.size() == 1 ? last : new Node.Sequence(List.copyOf(steps));
    }

    private Node naming(NamingCommand command, List<Node> arguments) {
        if (command == NamingCommand.SCAN || command == NamingCommand.STRING_IS) {
            noteTargets(command, arguments);
            return plain(command, arguments);
        }
        String name = literalName(arguments.get(0));
        List<Node> rest = arguments.subList(1, arguments.size());
        if (name == null) {
            scope.allowComputedNames(place);
            return plain(command, arguments);
        }
        if (command == NamingCommand.SET) {
            return rest.isEmpty() ? scope.load(name, place, null) : scope.store(name, rest.get(0), place);
        }
        List<Node> steps = new ArrayList<>();
        List<Node> operands = evaluated(rest, steps);
        operands.add(0, scope.load(name, place, command.initial()));
        if (operands.size() < command.change().arity().least()) {
            operands.add(Node.Constant.ONE);
        }
        return then(steps, scope.store(name, plain(command.change(), operands), place));
    }

    /** The variables that {@code scan} and {@code -failindex} name are the script's own, not inputs. */
    private void noteTargets(NamingCommand command, List<Node> arguments) {
        int count = arguments.size();
        if (count > (command == NamingCommand.SCAN ? 2 : 3)) {
            scope.allowComputedNames(place);
            for (Node target : arguments.subList(2, command == NamingCommand.SCAN ? count : count - 1)) {
                String name = literalName(target);
                if (name != null && !name.startsWith("-")) {
                    scope.store(name, target, place);
                }
            }
        }
    }

    /** Returns the name of a variable that can have a slot, or null. */
    private static @Nullable String literalName(Node word) {
        String name = word instanceof Node.Constant constant ? constant.value().toString() : "";
        return TclFrame.unqualified(name).isEmpty() || name.endsWith(")") ? null : name;
    }

    @Override
    public Node constant(Value value) {
        return new Node.Constant(value);
    }

    @Override
    public Node apply(Operation operator, Node operand) {
        return Resolver.apply(operator, place, operand);
    }

    @Override
    public Node apply(Operation operator, Node left, Node right) {
        return Resolver.apply(operator, place, left, right);
    }
}
