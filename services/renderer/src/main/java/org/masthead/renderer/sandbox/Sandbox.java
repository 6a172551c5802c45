package org.masthead.renderer.sandbox;

import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamResult;
import net.sf.saxon.Configuration;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.lib.Logger;
import net.sf.saxon.pattern.PatternParser;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.trans.XPathException;
import org.xml.sax.XMLReader;

/** A Saxon that reaches nothing by itself, and in which every expression that a theme wrote is under a {@link Guard}. */
public final class Sandbox extends Configuration {
    /** The namespace of the engine's own functions and variables, which are no part of the theme format. */
    public static final String NAMESPACE = "urn:masthead:engine";

    /** Stylesheets with a system id in this scheme are the engine's, and call {@code e:tick()} where they need to. */
    public static final String TRUSTED = "engine:/";

    /** These run code that no guard has seen. XPath has no way to call a function without spelling out its name. */
    private static final Pattern REFUSED_FUNCTIONS =
            Pattern.compile("(transform|load-xquery-module|function-lookup)\\s*[(#]");

    private Sandbox() {}

    /** Each theme gets its own, so that the names and documents it brought go away with it. */
    public static Processor newProcessor() {
        var sandbox = new Sandbox();
        // This also hides system properties and the environment.
        sandbox.setBooleanProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        sandbox.setBooleanProperty(Feature.DISABLE_XSL_EVALUATE, true);
        sandbox.setConfigurationProperty(Feature.REGEX_BACKTRACKING_LIMIT, 100_000);
        sandbox.setResourceResolver(request -> {
            throw outside(request.uri);
        });
        sandbox.setUnparsedTextURIResolver((uri, encoding, configuration) -> {
            throw outside(uri.toString());
        });
        sandbox.setCollectionFinder((context, uri) -> {
            throw outside(uri);
        });
        sandbox.setLogger(new Silence());
        sandbox.setSerializerFactory(new UnwrappedHtml(sandbox));
        sandbox.registerExtensionFunction(Guard.FUNCTION);
        var processor = new Processor(sandbox);
        sandbox.setProcessor(processor);
        return processor;
    }

    public static XPathException outside(String address) {
        return new XPathException("A theme can read only its own files, and " + address + " is not one.", "FODC0002");
    }

    @Override
    public XPathParser newExpressionParser(String language, boolean updating, StaticContext context)
            throws XPathException {
        if (String.valueOf(context.getSystemId()).startsWith(TRUSTED)) {
            return super.newExpressionParser(language, updating, context);
        }
        return language.equals("PATTERN") ? new GuardedPatterns(context) : new GuardedExpressions(context);
    }

    @Override
    public XMLReader getSourceParser() {
        return SafeXml.newReader();
    }

    @Override
    public synchronized void reuseSourceParser(XMLReader parser) {
        // Nothing is pooled, so that a parser of Saxon's own making is never handed out.
    }

    /** Collation addresses and serialisation parameters can name a class. */
    @Override
    public Object getInstance(String className) throws XPathException {
        throw new XPathException("A theme cannot load the Java class " + className + ".");
    }

    private static void refuseFunctions(String expression) throws XPathException {
        Matcher call = REFUSED_FUNCTIONS.matcher(expression);
        if (call.find()) {
            throw new XPathException("A theme cannot call " + call.group(1) + "().", "XPST0017").asStaticError();
        }
    }

    /** Errors are reported with their file and line, and {@code trace()} must not fill the server's log. */
    private static final class Silence extends Logger {
        @Override
        public void println(String message, int severity) {}

        @Override
        public StreamResult asStreamResult() {
            return new StreamResult(Writer.nullWriter());
        }
    }

    private static final class GuardedExpressions extends XPathParser {
        GuardedExpressions(StaticContext context) {
            super(context);
        }

        @Override
        public Expression parse(String text, int start, int end, StaticContext context) throws XPathException {
            refuseFunctions(text);
            Expression guarded = Guard.around(super.parse(text, start, end, context));
            guarded.setRetainedStaticContextThoroughly(context.makeRetainedStaticContext());
            return guarded;
        }
    }

    private static final class GuardedPatterns extends PatternParser {
        GuardedPatterns(StaticContext context) {
            super(context);
        }

        @Override
        public net.sf.saxon.pattern.Pattern parsePattern(String text, StaticContext context) throws XPathException {
            refuseFunctions(text);
            return super.parsePattern(text, context);
        }

        @Override
        protected Expression parsePredicate() throws XPathException {
            return Guard.around(super.parsePredicate());
        }
    }
}
