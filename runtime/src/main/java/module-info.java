/** What Entier's values are and what its operators mean. */
@SuppressWarnings("module") // The modules that share the inner packages are built after this one.
module dev.entier.runtime {
    requires static org.jspecify;

    exports dev.entier.runtime;
    exports dev.entier.runtime.business to
            dev.entier,
            dev.entier.core;
    exports dev.entier.runtime.business.library to
            dev.entier,
            dev.entier.core;
    exports dev.entier.runtime.host to
            dev.entier,
            dev.entier.core;
    exports dev.entier.runtime.magnitude to
            dev.entier,
            dev.entier.core;
    exports dev.entier.runtime.number to
            dev.entier,
            dev.entier.core;
    exports dev.entier.runtime.operation to
            dev.entier,
            dev.entier.core;
    exports dev.entier.runtime.tcl.command to
            dev.entier,
            dev.entier.core;
    exports dev.entier.runtime.tcl.operator to
            dev.entier,
            dev.entier.core;
    exports dev.entier.runtime.text to
            dev.entier,
            dev.entier.core;
    exports dev.entier.runtime.value to
            dev.entier,
            dev.entier.core;
}
