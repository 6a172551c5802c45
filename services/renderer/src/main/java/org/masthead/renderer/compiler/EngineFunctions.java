package org.masthead.renderer.compiler;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import net.sf.saxon.s9api.ExtensionFunction;
import net.sf.saxon.s9api.ItemType;
import net.sf.saxon.s9api.OccurrenceIndicator;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SequenceType;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.masthead.renderer.sandbox.Sandbox;
import org.masthead.renderer.theme.Nodes;
import org.masthead.renderer.theme.Texts;
import org.masthead.renderer.theme.ThemeSettings;
import org.masthead.renderer.theme.ThemeSources;

/** The functions through which tags read the theme, while compiling and while rendering alike. */
final class EngineFunctions {
    private static final SequenceType ANY =
            SequenceType.makeSequenceType(ItemType.ANY_ITEM, OccurrenceIndicator.ZERO_OR_MORE);

    private final Processor processor;

    EngineFunctions(Processor processor) {
        this.processor = processor;
    }

    void defineFor(ThemeSources sources, ThemeSettings settings, Texts texts) {
        define(
                "has-layout",
                1,
                one(ItemType.BOOLEAN),
                given -> new XdmAtomicValue(sources.exists(LayoutFiles.FOLDER + string(given[0]), "")));
        define(
                "css-path",
                1,
                one(ItemType.STRING),
                given -> new XdmAtomicValue(given[0] instanceof XdmNode file ? cssPath(file) : ""));
        define(
                "translated",
                3,
                one(ItemType.BOOLEAN),
                given -> new XdmAtomicValue(!settings.languages().isEmpty()
                        && settings.languages().stream()
                                .allMatch(
                                        language -> find(texts, given, language).isPresent())));
        define("true", 1, one(ItemType.BOOLEAN), given -> new XdmAtomicValue(Nodes.isTrue(string(given[0]))));
        define(
                "integer",
                2,
                one(ItemType.INTEGER),
                given -> integer(string(given[0])).orElse(given[1]));
        define(
                "setting",
                2,
                one(ItemType.STRING),
                given -> new XdmAtomicValue(settings.get(string(given[0]), string(given[1]))));
        define("conf", 1, optional(ItemType.ELEMENT_NODE), given -> orEmpty(settings.file(string(given[0]))));
        define(
                "choose-language",
                1,
                one(ItemType.STRING),
                given -> new XdmAtomicValue(settings.chooseLanguage(string(given[0]))));
        define(
                "placeholder",
                2,
                one(ItemType.STRING),
                given -> new XdmAtomicValue(Texts.placeholder(string(given[0]), string(given[1]))));
        define(
                "find-text",
                4,
                optional(ItemType.STRING),
                given -> orEmpty(find(texts, given, string(given[3])).map(XdmAtomicValue::new)));
    }

    /** Defines {@code e:unit-of($node)}: the number of a layout element's unit, and 0 for any other node. */
    void defineUnitOf(Function<XdmNode, Integer> unitOf) {
        define(
                "unit-of",
                1,
                one(ItemType.INTEGER),
                given -> new XdmAtomicValue(given[0] instanceof XdmNode node ? unitOf.apply(node) : 0));
    }

    private void define(String name, int arity, SequenceType result, Function<XdmValue[], XdmValue> body) {
        processor.registerExtensionFunction(new ExtensionFunction() {
            @Override
            public QName getName() {
                return new QName(Sandbox.NAMESPACE, name);
            }

            @Override
            public SequenceType getResultType() {
                return result;
            }

            @Override
            public SequenceType[] getArgumentTypes() {
                var types = new SequenceType[arity];
                Arrays.fill(types, ANY);
                return types;
            }

            @Override
            public XdmValue call(XdmValue[] arguments) {
                return body.apply(arguments);
            }
        });
    }

    private static Optional<String> find(Texts texts, XdmValue[] reachModuleId, String language) {
        var reach = Texts.Reach.valueOf(string(reachModuleId[0]));
        return texts.find(reach, string(reachModuleId[1]), string(reachModuleId[2]), language);
    }

    /** The path in the theme of a {@code css-file}. */
    private static String cssPath(XdmNode file) {
        String name = file.getStringValue().strip();
        String media = Nodes.attribute(file, "media");
        String folder = name.contains("/") ? "" : "styles/" + (media.isEmpty() ? "" : media + "/");
        return folder + name + (Nodes.isTrue(Nodes.attribute(file, "less")) ? ".css" : "");
    }

    private static Optional<XdmValue> integer(String text) {
        return text.strip().matches("-?\\d{1,9}")
                ? Optional.of(new XdmAtomicValue(Integer.parseInt(text.strip())))
                : Optional.empty();
    }

    private static String string(XdmValue value) {
        return value.size() == 0 ? "" : value.itemAt(0).getStringValue();
    }

    private static XdmValue orEmpty(Optional<? extends XdmValue> value) {
        return value.isPresent() ? value.get() : XdmEmptySequence.getInstance();
    }

    private static SequenceType one(ItemType type) {
        return SequenceType.makeSequenceType(type, OccurrenceIndicator.ONE);
    }

    private static SequenceType optional(ItemType type) {
        return SequenceType.makeSequenceType(type, OccurrenceIndicator.ZERO_OR_ONE);
    }
}
