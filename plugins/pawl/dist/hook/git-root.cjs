"./guard-shell.cjs";
