package org.masthead.renderer.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.masthead.renderer.theme.Nodes;

/** One named template of the stylesheet. Its calls are written last, when it is known which values they must pass. */
final class Unit {
    /** The callee is null for custom XSL, which may come back into any unit. */
    private record Call(Code before, @Nullable Unit callee, int layoutNode, Scope scope) {}

    private final int number;
    private final Code code = new Code();
    private final List<Call> calls = new ArrayList<>();
    private final Set<String> reads = new TreeSet<>();
    private final Set<String> needs = new TreeSet<>();
    private boolean takesIdAndClass;
    private boolean guarded;

    Unit(int number) {
        this.number = number;
    }

    int number() {
        return number;
    }

    String name() {
        return "e:unit-" + number;
    }

    Code code() {
        return code;
    }

    void takeIdAndClass() {
        takesIdAndClass = true;
    }

    /** Makes the unit check the budget, unless it turns out to call nothing and so cannot be part of a cycle. */
    void guard() {
        guarded = true;
    }

    /** Notes that the code uses a value that was set before this unit began. */
    void read(String value) {
        reads.add(value);
        needs.add(value);
    }

    /** The values that this unit, or any that it calls, wants from its caller. */
    Set<String> needs() {
        return needs;
    }

    void call(Unit callee, Scope scope) {
        calls.add(new Call(code.take(), callee, 0, scope));
    }

    /** Offers a layout node to custom XSL. */
    void applyTemplates(int layoutNode, Scope scope) {
        calls.add(new Call(code.take(), null, layoutNode, scope));
    }

    /** Takes on what the callees need and do not get from here; true if that was anything new. */
    boolean inheritNeeds(Set<String> customNeeds) {
        boolean grew = false;
        for (Call call : calls) {
            for (String value : List.copyOf(call.callee() == null ? customNeeds : call.callee().needs)) {
                grew |= !call.scope().values().contains(value) && needs.add(value);
            }
        }
        return grew;
    }

    void write(Code out, Set<String> customNeeds) {
        out.open("xsl:template", "name", name());
        if (takesIdAndClass) {
            out.empty("xsl:param", "name", "id", "select", "''").empty("xsl:param", "name", "class", "select", "''");
        }
        for (String value : reads) {
            var declared = TagLibrary.builtIn().value(value);
            String select = Nodes.attribute(declared, "select");
            out.empty("xsl:param", "name", value, "tunnel", "yes", "as", type(value), "select", select);
        }
        if (guarded && !calls.isEmpty()) {
            out.tick();
        }
        for (Call call : calls) {
            writeCall(out.append(call.before()), call, customNeeds);
        }
        out.append(code).close("xsl:template");
    }

    private static void writeCall(Code out, Call call, Set<String> customNeeds) {
        Unit callee = call.callee();
        String instruction = callee == null ? "xsl:apply-templates" : "xsl:call-template";
        if (callee == null) {
            out.open(instruction, "select", "$e:layout-nodes[" + call.layoutNode() + "]");
        } else {
            out.open(instruction, "name", callee.name());
        }
        if (callee == null || callee.takesIdAndClass) {
            call.scope().handed().forEach(name -> out.empty("xsl:with-param", "name", name, "select", "$" + name));
        }
        for (String value : callee == null ? customNeeds : callee.needs) {
            if (call.scope().values().contains(value)) {
                out.empty("xsl:with-param", "name", value, "tunnel", "yes", "select", "$" + value);
            }
        }
        out.close(instruction);
    }

    static String type(String value) {
        String type = TagLibrary.builtIn().value(value).attribute("as");
        return type == null ? "item()*" : type;
    }
}
