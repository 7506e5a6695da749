name: anglais
