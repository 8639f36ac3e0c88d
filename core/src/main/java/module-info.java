/** What source text means. Only Entier's compiler may use this module. */
@SuppressWarnings("module") // The compiler is built after this module.
module dev.entier.core {
    requires static org.jspecify;
    requires dev.entier.runtime;

    exports dev.entier.core.program to
            dev.entier;
    exports dev.entier.core.business to
            dev.entier;
    exports dev.entier.core.resolve to
            dev.entier;
    exports dev.entier.core to
            dev.entier;
}
