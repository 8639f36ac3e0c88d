/** Compiles formulas to JVM bytecode, and keeps their arithmetic exact. */
module dev.entier {
    requires static org.jspecify;
    requires transitive dev.entier.runtime;
    requires com.google.common;
    requires dev.entier.core;
    requires java.scripting;
    requires org.objectweb.asm;
    requires org.objectweb.asm.util;

    exports dev.entier;

    provides javax.script.ScriptEngineFactory with
            dev.entier.scripting.EntierScriptEngineFactory,
            dev.entier.scripting.BusinessScriptEngineFactory;
}
