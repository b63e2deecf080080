"./main.cjs";
