# Words of technical and learned writing that the dictionary lacks. They are accepted with their regular endings, and
# never suggested. Leave out any that is a slip away from a common word. Model-written.
NOUN:
  accessor acyclicity adjacency affordance allocator allowlist annotator antipattern autocompletion autocorrelation
  autoencoder backend backport backpropagation backtrace benchmarking bigram bijection bioinformatics biomarker bitmask
  bitrate bitstream blockchain blocklist boolean bootloader breakpoint bugfix builtin bytecode callable callback changelog
  changeset charset chatbot checkbox checksum chipset chunker classloader clickstream codebase codec codepoint codomain
  cofactor combinator comorbidity comparator config confounder convolutional coprocessor coreference coroutine covariate
  cronjob cryptocurrency cybersecurity cytokine dataclass dataflow datagram dataframe dataset datasheet datastore datatype
  datetime decompressor deduplication deserialization deserialisation destructor determiniser discretization discretisation
  docstring dropdown eigenfunction eigenspace eigenvector embedding endomorphism endpoint enum epigenetics failover fallback
  filename filepath filesystem firmware formatter framebuffer frontend functor generalizability generalisability genomics
  geolocation getter grapheme hashmap hashtable hashtag heatmap heteroscedasticity homomorphism homoscedasticity hostname
  hotfix hotkey hyperparameter hyperplane hypernym hyponym hypervisor idempotence infimum initializer initialiser
  instantiation integrand integration interlanguage interpretability intertextuality iterable iterator keybinding keypair
  keyring keystore lemmatization lemmatisation lemmatizer lemmatiser lexer lexeme lifecycle linearization linearisation
  linter localhost lockfile logfile logit loopback lookahead lookbehind lookup markdown memoization metaclass metadata
  metaheuristic microbiome microcontroller microservice middleware minifier minimizer minimiser mixin monorepo morphism
  morphosyntax multicollinearity multiprocessing multiset multithreading mutex namespace nanoparticle newline nonlinearity
  normalizer normaliser nullability operationalization operationalisation optimizer optimiser orthogonality overfitting
  parallelization parallelisation parameterization parametrization parametrisation paratext parser pathname payload perceptron
  permalink pipeline placeholder plaintext plugin polyfill postcondition postfix postprocessing preconditioner prefetch preprint
  preprocessing preprocessor profiler proteomics pseudocode quantile quantization quantisation qubit readme regex regressor
  regularization regularisation regularizer renderer repo reproducibility resolver rootkit runtime scalability scatterplot
  scheduler schema screenshot semigroup serializer serialiser shader sitemap softmax spectrogram stacktrace stderr stdin
  stdout stopword struct stylesheet subalgebra subclass subcommand subcorpus subdirectory subdomain subexpression subfield
  subfolder subgraph submatrix submodule subnet subpackage subpopulation subproblem subprocess subquery subsample subscale
  subsequence subspace substring subtask subtree subtype subword superclass superset supertype superuser supremum symlink
  syscall tagger tagset tarball templating testbed timeframe timeline timeout timestamp timestep timezone tokenization
  tokenisation tokenizer tokeniser toolchain toolkit tooltip traceback transcriptome transpiler treebank trigram tuple typedef
  underfitting unigram uptime username validator vectorization vectorisation viewport virtualization virtualisation walkthrough
  wavefunction webhook webinar webpage webserver whitelist whitespace wildcard wireframe wordlist workaround workflow workspace
VERB:
  anonymize anonymise autocomplete autodetect backport backtrack bootstrap deallocate decompile decrypt deduplicate
  dereference deserialize deserialise disambiguate discretize discretise downcast downsample hardcode instantiate lemmatize
  lemmatise linearize linearise lowercase memoize minify operationalize operationalise overfit parallelize parallelise
  parameterize parametrize parametrise postprocess precompile precompute prefetch preload prepend preprocess pretrain
  problematize problematise rasterize rebase recode recompile recompute recurse refactor reimplement reindex renormalize
  resample rescale sandbox subclass subsample symlink tokenize tokenise transpile uncomment uninstall unpickle unset upsample
  uppercase vectorize vectorise virtualize whitelist
ADJ:
  acyclic affine async asymptotic autoregressive bijective bitwise composable configurable convolutional counterfactual
  differentiable discretized elementwise extensible falsy hashable holomorphic idempotent injective inline integrable
  interoperable intertextual invertible lossless lossy monadic morphosyntactic multiline multimodal multithreaded
  multivariate nonparametric nonzero nullable orthonormal pairwise parseable performant piecewise pluggable pointwise
  polymorphic readonly redistributable reentrant resizable scalable scriptable serializable serialisable serverless
  spatiotemporal stateful surjective truthy typesafe univariate variadic writable
