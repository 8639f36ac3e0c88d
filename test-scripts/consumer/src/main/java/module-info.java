module example {
    requires dev.entier;
    requires java.scripting;

    exports example;
}
