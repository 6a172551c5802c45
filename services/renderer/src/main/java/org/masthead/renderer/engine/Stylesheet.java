package org.masthead.renderer.engine;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.renderer.custom.CustomXsl;
import org.masthead.renderer.custom.ThemeAddresses;
import org.masthead.renderer.sandbox.Budget;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.sandbox.Runaway;
import org.masthead.renderer.sandbox.Sandbox;
import org.masthead.renderer.theme.ThemeSources;

/** One compiled stylesheet. Any number of threads can render with it. */
final class Stylesheet {
    private static final int MOST_MESSAGES = 50;
    private static final QName LANGUAGE = new QName("negotiated-language");
    private static final QName THEME_PREFIX = new QName("theme-prefix");
    private static final QName CONTEXT_PREFIX = new QName("context-prefix");
    private static final QName DISPATCHER_PREFIX = new QName("dispatcher-prefix");
    private static final QName DEBUG = new QName(Sandbox.NAMESPACE, "debug-requested");
    private static final QName PROBLEMS = new QName(Sandbox.NAMESPACE, "problems");
    private static final QName LAYOUT_NODES = new QName(Sandbox.NAMESPACE, "layout-nodes");

    private final ThemeSources sources;
    private final CustomXsl custom;
    private final XsltExecutable executable;
    private final XdmValue layoutNodes;

    Stylesheet(ThemeSources sources, CustomXsl custom, XsltExecutable executable, List<XdmNode> layoutNodes) {
        this.sources = sources;
        this.custom = custom;
        this.executable = executable;
        this.layoutNodes = new XdmValue(layoutNodes);
    }

    /** The file to blame when no line is known. */
    static String entryFile(CustomXsl custom) {
        return custom.imports().isEmpty() ? "conf/templates.xml" : "user/user.xsl";
    }

    XdmNode parse(byte[] dataTree) {
        return DataTrees.parse(sources.processor(), dataTree);
    }

    /** Blocks; throws {@link ThemeFailure}. The problems are for the diagnostic panel. */
    byte[] render(
            XdmNode data, PageOptions options, List<ThemeProblem> problems, Limits limits, Consumer<ThemeMessage> log) {
        Xslt30Transformer transformer = transformer(options.themePrefix(), log);
        try {
            return Budget.run(limits, budget -> {
                ByteArrayOutputStream html = budget.output();
                transformer.setStylesheetParameters(parameters(options, problems));
                transformer.setGlobalContextItem(data);
                transformer.applyTemplates(data, transformer.newSerializer(html));
                return html.toByteArray();
            });
        } catch (Runaway e) {
            String message = "The theme was stopped because " + e.getMessage() + ".";
            throw new ThemeFailure(ThemeProblem.error(entryFile(custom), 0, message), true, e);
        } catch (SaxonApiException e) {
            throw new ThemeFailure(locate(e), false, e);
        } catch (RuntimeException e) {
            throw new ThemeFailure(ThemeProblem.error(entryFile(custom), 0, "Rendering failed: " + e), false, e);
        }
    }

    private Map<QName, XdmValue> parameters(PageOptions options, List<ThemeProblem> problems) {
        Map<QName, XdmValue> parameters = new HashMap<>();
        parameters.put(LANGUAGE, new XdmAtomicValue(options.language()));
        parameters.put(THEME_PREFIX, new XdmAtomicValue(options.themePrefix()));
        parameters.put(CONTEXT_PREFIX, new XdmAtomicValue(options.contextPrefix()));
        parameters.put(DISPATCHER_PREFIX, new XdmAtomicValue(options.dispatcherPrefix()));
        parameters.put(LAYOUT_NODES, layoutNodes);
        if (options.isDebug()) {
            parameters.put(DEBUG, new XdmAtomicValue(true));
            parameters.put(
                    PROBLEMS,
                    XdmValue.makeSequence(
                            problems.stream().map(ThemeProblem::toString).toList()));
        }
        return parameters;
    }

    private Xslt30Transformer transformer(String themePrefix, Consumer<ThemeMessage> log) {
        Xslt30Transformer transformer = executable.load30();
        var messages = new AtomicInteger();
        transformer.setMessageHandler(message -> {
            if (messages.incrementAndGet() <= MOST_MESSAGES) {
                log.accept(ThemeMessage.parse(message.getStringValue()));
            }
        });
        // An error that ends the page comes back as an exception.
        transformer.setErrorReporter(error -> {});
        transformer.setResourceResolver(request -> {
            ThemeAddresses.File file = file(request.uri, themePrefix);
            // The very nodes that were compiled, so that templates can be applied to them.
            return sources.load(file.layer(), file.path())
                    .orElseThrow(() -> new XPathException(file.path() + " is not well-formed XML.", "FODC0002"))
                    .root()
                    .getParent()
                    .asSource();
        });
        transformer.setUnparsedTextResolver((uri, encoding, configuration) ->
                new StringReader(new String(file(uri.toString(), themePrefix).content(), StandardCharsets.UTF_8)));
        return transformer;
    }

    /** Custom XSL names files relative to itself or, as the old engine did, by their public address. */
    private ThemeAddresses.File file(String address, String themePrefix) throws XPathException {
        String prefix = (themePrefix.startsWith("/") ? "theme:" : "") + themePrefix + "/";
        String inside = address.startsWith(prefix)
                ? ThemeSources.systemId(sources.stack().own(), "") + address.substring(prefix.length())
                : address;
        return ThemeAddresses.resolve(sources.stack(), inside).orElseThrow(() -> Sandbox.outside(address));
    }

    private ThemeProblem locate(SaxonApiException error) {
        String message = String.valueOf(error.getMessage());
        return Optional.ofNullable(error.getSystemId())
                .flatMap(custom::module)
                .map(module -> sources.displayPath(module.layer(), module.path()))
                .map(file -> ThemeProblem.error(file, Math.max(error.getLineNumber(), 0), message))
                .orElseGet(() -> ThemeProblem.error(entryFile(custom), 0, message));
    }
}
