/** What source text means. Only Entier's compiler may use this module. */
@SuppressWarnings({"module", "requires-automatic"}) // The compiler is built later, and RE2/J has no descriptor.
module dev.entier.core {
    requires static org.jspecify;
    requires dev.entier.runtime;
    requires re2j;

    exports dev.entier.core.program to
            dev.entier;
    exports dev.entier.core.business to
            dev.entier;
    exports dev.entier.core.resolve to
            dev.entier;
    exports dev.entier.core.pattern to
            dev.entier,
            dev.entier.runtime;
    exports dev.entier.core to
            dev.entier;
}
