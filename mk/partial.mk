# Lets the program link while some of its parts are not written. A command that reaches such a part crashes.
ALL_LDFLAGS += -Wl,--unresolved-symbols=ignore-all -Wl,-z,lazy -Wl,--export-dynamic -Wl,-z,dynamic-undefined-weak
