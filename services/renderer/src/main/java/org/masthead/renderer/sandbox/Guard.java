package org.masthead.renderer.sandbox;

import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.FunctionCall;
import net.sf.saxon.expr.LetExpression;
import net.sf.saxon.expr.Literal;
import net.sf.saxon.expr.Operand;
import net.sf.saxon.expr.RangeExpression;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.functions.IntegratedFunctionLibrary;
import net.sf.saxon.functions.hof.UserFunctionReference;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.LazySequence;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.EmptySequence;
import net.sf.saxon.value.SequenceType;
import org.jspecify.annotations.Nullable;

/**
 * The function {@code tick}. With no argument it checks the {@link Budget}; with one it also returns that argument,
 * checking again for each item. It claims side effects, so the optimiser neither drops it nor lifts it out of a loop.
 */
final class Guard extends ExtensionFunctionDefinition {
    static final Guard FUNCTION = new Guard();

    private Guard() {}

    /** Guards an expression as it comes from the parser, before Saxon can evaluate any of it at compile time. */
    static Expression around(Expression expression) {
        guardLoops(expression);
        return expression instanceof Literal ? expression : wrap(expression);
    }

    private static void guardLoops(Expression expression) {
        if (expression instanceof UserFunctionReference inline && inline.getNominalTarget() != null) {
            var function = inline.getNominalTarget();
            if (function.getBody() != null) {
                function.setBody(around(function.getBody()));
            }
        }
        for (Operand operand : expression.operands()) {
            Expression child = operand.getChildExpression();
            guardLoops(child);
            // With a guarded bound, a range is no constant for the compiler to walk through.
            boolean bound = expression instanceof RangeExpression;
            if ((bound || isCostly(operand)) && !operand.getOperandRole().isConstrainedClass()) {
                operand.setChildExpression(wrap(child));
            }
        }
    }

    /** Loops, and the steps by which one expression can double a value again and again. */
    private static boolean isCostly(Operand operand) {
        Expression child = operand.getChildExpression();
        return !(child instanceof Literal)
                && (operand.isEvaluatedRepeatedly()
                        || child instanceof RangeExpression
                        || (child instanceof FunctionCall call && call.getArity() > 0)
                        || operand.getParentExpression() instanceof LetExpression);
    }

    private static Expression wrap(Expression expression) {
        Expression call = IntegratedFunctionLibrary.makeFunctionCall(FUNCTION, new Expression[] {expression});
        call.setLocation(expression.getLocation());
        call.setRetainedStaticContextLocally(expression.getLocalRetainedStaticContext());
        return call;
    }

    @Override
    public StructuredQName getFunctionQName() {
        return new StructuredQName("e", Sandbox.NAMESPACE, "tick");
    }

    @Override
    public int getMinimumNumberOfArguments() {
        return 0;
    }

    @Override
    public int getMaximumNumberOfArguments() {
        return 1;
    }

    @Override
    public SequenceType[] getArgumentTypes() {
        return new SequenceType[] {SequenceType.ANY_SEQUENCE};
    }

    @Override
    public SequenceType getResultType(SequenceType[] arguments) {
        return SequenceType.ANY_SEQUENCE;
    }

    @Override
    public boolean trustResultType() {
        return true;
    }

    @Override
    public boolean hasSideEffects() {
        return true;
    }

    @Override
    public ExtensionFunctionCall makeCallExpression() {
        return new ExtensionFunctionCall() {
            @Override
            public Sequence call(XPathContext context, Sequence[] arguments) throws XPathException {
                Budget.tick();
                return arguments.length == 0
                        ? EmptySequence.getInstance()
                        : new LazySequence(new Ticking(arguments[0].iterate()));
            }
        };
    }

    private static final class Ticking implements SequenceIterator {
        private final SequenceIterator items;

        Ticking(SequenceIterator items) {
            this.items = items;
        }

        @Override
        public @Nullable Item next() {
            Item item = items.next();
            if (item != null) {
                Budget.tick();
            }
            return item;
        }

        @Override
        public void close() {
            items.close();
        }
    }
}
