package dev.entier.ir;

import dev.entier.emit.GeneratedClasses;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/** Has the {@link Checker} see all code that any test types, and makes a failure to generate code fail its test.
 * JUnit finds this class as a service. */
public final class CheckedTerms implements TestExecutionListener {
    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        TypedCode.inspector = Checker::check;
        GeneratedClasses.failOnFailures();
    }
}
