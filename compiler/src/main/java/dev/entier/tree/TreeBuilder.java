package dev.entier.tree;

import dev.entier.core.program.DeepStack;
import dev.entier.core.program.Definition;
import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.Site;
import dev.entier.core.program.SlotFrame;
import dev.entier.host.HostFunction;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Context;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes typed trees of one program's nodes. */
public final class TreeBuilder {
    /** What folding a constant may take, since a formula that is used once gains nothing by it. */
    private static final Limits BRIEF = Limits.DEFAULT
            .withMaxIntegerBits(1 << 9)
            .withMaxLength(1 << 12)
            .withMaxMemory(1 << 16)
            .withMaxTime(Duration.ofMillis(5));

    private final Settings settings;

    /** The inputs that are read at one place and at most once, and so need no slot. */
    private final BitSet readOnce = new BitSet();

    private final IdentityHashMap<Definition, TreeNode> bodies = new IdentityHashMap<>(0);
    private final IdentityHashMap<Definition, Definition> spines = new IdentityHashMap<>(0);
    private @Nullable Context context;
    private int slots;

    /** Prepares to build trees that keep every variable in its slot, and so may share a frame with any other code. */
    public TreeBuilder(Settings settings, List<Definition> definitions) {
        this(settings, definitions, null);
    }

    /** Takes the nodes that are all there is to the program, if a variable need not be kept. */
    TreeBuilder(Settings settings, List<Definition> definitions, @Nullable List<Node> parts) {
        this.settings = settings;
        if (parts != null && definitions.isEmpty() && settings.reader().isPlain()) {
            BitSet again = new BitSet();
            deeply(parts, () -> {
                parts.forEach(part -> countReads(part, false, again));
                return again;
            });
            readOnce.andNot(again);
        }
        deeply(definitions.stream().map(Definition::body).toList(), () -> {
            definitions.forEach(definition -> bodies.put(definition, build(definition.body())));
            return bodies;
        });
    }

    private static <T> T deeply(List<Node> trees, Supplier<T> pass) {
        int heaviest = 0;
        for (Node tree : trees) {
            heaviest = Math.max(heaviest, tree.height() > Interpreter.TALLEST ? tree.weight() : 0);
        }
        return DeepStack.over(Math.min(heaviest, Program.WHOLE_WEIGHT), pass);
    }

    private void countReads(Node node, boolean repeated, BitSet again) {
        if (node instanceof Node.Load load) {
            (repeated || load.input() < 0 || readOnce.get(load.slot()) ? again : readOnce).set(load.slot());
        } else if (node instanceof Node.Store store) {
            again.set(store.slot());
        }
        List<Node> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            countReads(children.get(i), repeated || (node instanceof Node.Each && i == children.size() - 1), again);
        }
    }

    /** Returns the tree that runs some parts in turn. */
    public Tree tree(List<Node> parts) {
        return trees(List.of(parts)).get(0);
    }

    /** Returns a tree for each of several lists of parts. */
    public List<Tree> trees(List<List<Node>> lists) {
        List<Node> all = lists.size() == 1
                ? lists.get(0)
                : lists.stream().flatMap(List::stream).toList();
        return deeply(all, () -> {
            List<Tree> trees = new ArrayList<>(lists.size());
            for (List<Node> parts : lists) {
                TreeNode root = parts.size() == 1 ? build(parts.get(0)) : new ControlNodes.Sequence(build(parts), true);
                trees.add(new Tree(root, slots));
            }
            return trees;
        });
    }

    private TreeNode[] build(List<Node> nodes) {
        TreeNode[] built = new TreeNode[nodes.size()];
        for (int i = 0; i < built.length; i++) {
            built[i] = build(nodes.get(i));
        }
        return built;
    }

    private TreeNode build(Node node) {
        noteSlots(node);
        if (node.height() > Interpreter.TALLEST) {
            return new ControlNodes.Tall(spine(node));
        } else if (node instanceof Node.Constant constant) {
            return NodeChoice.constant(constant.value());
        } else if (node instanceof Node.Load load) {
            return readOnce.get(load.slot()) ? new HostNode.Variable(load) : new ControlNodes.Load(load);
        } else if (node instanceof Node.Choice choice) {
            return choice(choice);
        } else if (node instanceof Node.Need need) {
            return new ControlNodes.Need(need, body(need.formula()));
        }
        TreeNode[] children = build(node.children());
        if (node instanceof Node.Apply apply) {
            return apply(apply.site(), children);
        } else if (node instanceof Node.Store store) {
            return new ControlNodes.Store(store.slot(), children[0]);
        } else if (node instanceof Node.Call call) {
            return new ControlNodes.Call(call, children, body(call.function()));
        }
        return node instanceof Node.Each each
                ? new ControlNodes.Each(each, children)
                : new ControlNodes.Sequence(children, false);
    }

    private void noteSlots(Node node) {
        int last = -1;
        if (node instanceof Node.Load load && !readOnce.get(load.slot())) {
            last = load.slot();
        } else if (node instanceof Node.Store store) {
            last = store.slot();
        } else if (node instanceof Node.Each each) {
            last = Math.max(each.slot(), each.totalSlot());
        } else if (node instanceof Node.Call call) {
            last = Arrays.stream(call.function().slots()).max().orElse(-1);
        } else if (node instanceof Node.Need need) {
            last = need.slot();
        }
        slots = Math.max(slots, last + 1);
    }

    private TreeNode body(Definition definition) {
        return Objects.requireNonNull(bodies.get(definition));
    }

    /** Returns a tall node with a typed tree for each part that is not tall. */
    private Node spine(Node node) {
        if (node instanceof Node.Need need) {
            return new Node.Need(spine(need.formula()), need.place());
        }
        List<Node> children = node.children().stream()
                .map(child -> asNode(build(child), child))
                .toList();
        return node instanceof Node.Call call
                ? new Node.Call(spine(call.function()), children, call.place())
                : node.with(children);
    }

    private Definition spine(Definition definition) {
        return spines.computeIfAbsent(definition, key -> key.with(asNode(body(key), key.body())));
    }

    private static Node asNode(TreeNode built, Node source) {
        return built instanceof ControlNodes.Tall tall
                ? tall.spine
                : new Node.Compiled(frame -> built.value((SlotFrame) frame), source.weight(), source.height());
    }

    private TreeNode choice(Node.Choice choice) {
        TreeNode condition = condition(choice.condition());
        TreeNode then = build(choice.then());
        TreeNode otherwise = build(choice.otherwise());
        if (then.isTest() && isTruth(choice.otherwise(), false)) {
            return TestNode.Junction.of(condition, then, false);
        }
        return otherwise.isTest() && isTruth(choice.then(), true)
                ? TestNode.Junction.of(condition, otherwise, true)
                : new ControlNodes.Choice(condition, then, otherwise);
    }

    private boolean isTruth(Node node, boolean truth) {
        return node instanceof Node.Constant constant
                && (settings.language() == Language.TCL
                        ? constant.value() == Value.of(truth)
                        : constant.value() == BooleanValue.of(truth));
    }

    private TreeNode condition(Node node) {
        if (!(node instanceof Node.Apply apply) || apply.site().operation() != Prefix.TEST) {
            return build(node);
        }
        TreeNode operand = build(apply.children().get(0));
        return operand.isTest() ? operand : new TestNode.Checked(apply.site(), operand);
    }

    private TreeNode apply(Site site, TreeNode[] operands) {
        Value[] constants = new Value[operands.length];
        boolean folds = site.operation().isPure() && !(site.operation() instanceof HostFunction);
        for (int i = 0; i < operands.length; i++) {
            constants[i] = operands[i] instanceof ControlNodes.Constant constant
                    ? constant.value
                    : operands[i] instanceof NumberNode.Literal literal ? literal.value : null;
            folds &= constants[i] != null;
        }
        TreeNode special;
        try {
            if (folds) {
                return NodeChoice.constant(site.operation().apply(context(), constants));
            }
            special = settings.language() == Language.TCL
                    ? NodeChoice.ofTcl(site, operands, constants, context())
                    : NodeChoice.ofBusiness(
                            site, operands, constants, settings.reader().isPlain());
        } catch (EntierException leftForTheEvaluation) {
            special = null;
        }
        return special != null ? special : new ControlNodes.Apply(site, operands);
    }

    private Context context() {
        if (context == null) {
            Limits limits = settings.limits();
            boolean wider = limits.maxIntegerBits() >= BRIEF.maxIntegerBits()
                    && limits.maxLength() >= BRIEF.maxLength()
                    && limits.maxMemory() >= BRIEF.maxMemory();
            context = new Context(
                    settings.dialect(),
                    wider ? BRIEF : limits.withMaxIntegerBits(Long.SIZE).withMaxTime(BRIEF.maxTime()));
        }
        context.spend(1 << 6);
        return context;
    }
}
