package org.masthead.renderer.compiler;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.sf.saxon.om.NameChecker;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XPathSelector;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.IntegerValue;
import org.masthead.renderer.sandbox.Sandbox;
import org.masthead.renderer.theme.Texts.Reach;

/** Evaluates the parts of a tag's body that depend on the layout alone, and leaves XPath for the rest. */
final class CompileTime {
    private static final String ARGUMENT = "(`[^`]*`|'[^']*')";
    private static final Pattern PART = Pattern.compile(
            "`[^`]*`|\\$([\\w:-]+)|c:(text|internal-text|property)\\(" + ARGUMENT + "(?:,\\s*" + ARGUMENT + ")?\\)");
    private static final Pattern CONSTANT_TEMPLATE = Pattern.compile("\\{(`[^`]*`)}");
    private static final QName SCOPE = new QName("scope");
    private static final QName HAS_ID = new QName("has-id");
    private static final QName HAS_CLASS = new QName("has-class");
    private static final QName REACH = new QName("reach");

    private final XPathCompiler compiler;
    private final TextCode texts;
    private final Map<String, XPathSelector> selectors = new HashMap<>();

    CompileTime(Processor processor, TextCode texts) {
        this.texts = texts;
        compiler = processor.newXPathCompiler();
        compiler.setBaseURI(URI.create(Sandbox.TRUSTED + "compile-time"));
        compiler.setFastCompilation(true);
        compiler.declareNamespace("e", Sandbox.NAMESPACE);
        List.of(SCOPE, HAS_ID, HAS_CLASS, REACH).forEach(compiler::declareVariable);
    }

    /** An attribute of a tag's body, as it goes into the stylesheet. */
    String substitute(String source, Focus focus, Scope scope) {
        Matcher constant = CONSTANT_TEMPLATE.matcher(source);
        if (constant.matches()) {
            return argument(constant.group(1), focus, scope).replace("{", "{{").replace("}", "}}");
        }
        return PART.matcher(source).replaceAll(part -> Matcher.quoteReplacement(replace(part, focus, scope)));
    }

    boolean test(String expression, Focus focus, Scope scope) {
        try {
            return selector(expression, focus, scope).effectiveBooleanValue();
        } catch (SaxonApiException e) {
            throw broken(expression, e);
        }
    }

    List<XdmNode> nodes(String expression, Focus focus, Scope scope) {
        return evaluate(expression, focus, scope).stream().asListOfNodes();
    }

    String string(String expression, Focus focus, Scope scope) {
        return evaluate(expression, focus, scope).stream()
                .map(XdmItem::getStringValue)
                .collect(Collectors.joining(" "));
    }

    private String replace(MatchResult part, Focus focus, Scope scope) {
        if (part.group(1) != null) {
            if (TagLibrary.builtIn().isValue(part.group(1))) {
                scope.read(part.group(1));
            }
            return part.group();
        }
        if (part.group(2) == null) {
            return literal(evaluate(inner(part.group()), focus, scope));
        }
        String first = argument(part.group(3), focus, scope);
        return switch (part.group(2)) {
            case "text" -> texts.expression(focus.reach(), first, argument(part.group(4), focus, scope), focus.node());
            case "internal-text" -> texts.expression(Reach.INTERNAL, "", first, focus.node());
            default -> property(first, scope);
        };
    }

    private static String property(String name, Scope scope) {
        scope.read("contentitem-tree");
        String child = NameChecker.isValidNCName(name) ? "child::" + name : "*[name() = " + Code.literal(name) + "]";
        return "($contentitem-tree/%s, $contentitem-tree/nav:attribute[@name = %s])"
                .formatted(child, Code.literal(name));
    }

    private String argument(String source, Focus focus, Scope scope) {
        return source.startsWith("`") ? string(inner(source), focus, scope) : inner(source);
    }

    private static String inner(String quoted) {
        return quoted.substring(1, quoted.length() - 1);
    }

    private static String literal(XdmValue value) {
        if (value.size() != 1) {
            return value.size() == 0
                    ? "''"
                    : value.stream().map(CompileTime::literal).collect(Collectors.joining(", ", "(", ")"));
        }
        return switch (value.itemAt(0).getUnderlyingValue()) {
            case BooleanValue truth -> truth.getBooleanValue() ? "true()" : "false()";
            case IntegerValue number -> "(" + number.getStringValue() + ")";
            default -> Code.literal(value.itemAt(0).getStringValue());
        };
    }

    private XdmValue evaluate(String expression, Focus focus, Scope scope) {
        try {
            return selector(expression, focus, scope).evaluate();
        } catch (SaxonApiException e) {
            throw broken(expression, e);
        }
    }

    private XPathSelector selector(String expression, Focus focus, Scope scope) throws SaxonApiException {
        XPathSelector selector = selectors.get(expression);
        if (selector == null) {
            selector = compiler.compile(expression).load();
            selectors.put(expression, selector);
        }
        selector.setContextItem(focus.node());
        selector.setVariable(SCOPE, focus.outer());
        selector.setVariable(HAS_ID, new XdmAtomicValue(scope.handed().contains("id")));
        selector.setVariable(HAS_CLASS, new XdmAtomicValue(scope.handed().contains("class")));
        selector.setVariable(REACH, new XdmAtomicValue(focus.reach().name()));
        return selector;
    }

    private static IllegalStateException broken(String expression, SaxonApiException cause) {
        return new IllegalStateException("A built-in tag failed in `" + expression + "`: " + cause.getMessage(), cause);
    }
}
