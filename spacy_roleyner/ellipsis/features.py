"""The features of the two maximum-entropy models, as facts of `kernels.clauses` to join.

A model saves its own list, so a change here applies only to models that are trained after it.
"""

# Lim et al., 3.3
PAPER = [
    *("verb", "ending"),  # Lexical
    *("verb_tag", "ending_tag"),  # POS
    *("acceptable", "fits_subject", "fits_object", "entry_class"),  # Sense
    *("depth", "head_shape", "has_subject", "has_object"),  # Syntactic
    "entry_class verb",  # Pair
]

DEFAULT = [
    "nothing",
    # The predicate and its arguments
    "verb",
    "verb has_subject has_object",
    "verb embedded has_subject",
    "verb entry_class",
    "verb particles",
    "verb particle_before",
    "verb auxiliary",
    "verb word_before",
    "verb object_noun",
    "ending embedded",
    "ending has_subject",
    "verb_tag ending_tag",
    "shape has_subject has_object",
    "shape auxiliary",
    "shape particle_before",
    "own_noun",
    "own_mention topic_mention",
    "own_subject subject_gap embedded",
    "subject_noun",
    "subject_class has_subject embedded",
    "own_object",
    "object_noun",
    "word_before",
    # The lexicon
    "entry_class embedded",
    "entry_class has_subject has_object topic_mention",
    "fits_subject matches_subject embedded",
    "fits_object matches_object has_object",
    "transitivity has_object embedded has_subject",
    "transitivity has_object entry_class",
    "entry_share embedded has_subject",
    "class_fit embedded has_subject",
    # Topics and rival subjects
    "topic_mention embedded has_subject",
    "topic_mention topic_gap embedded",
    "topic_mention topic_particle",
    "topic_mention first_topic",
    "topic_mention later_topic embedded",
    "topic_mention sentence shape",
    "topic_mention rival embedded",
    "topic_mention verb",
    "topic_noun",
    "topic_class entry_class",
    "rival rival_ending",
    "rival_noun",
    "rival_class entry_class",
    "entry_case topic_mention embedded",
    # Earlier sentences
    "old_topic topic_mention embedded",
    "old_topic old_topic_age topic_mention paragraph",
    "old_topic_class entry_class topic_mention",
    "entry_age topic_mention embedded",
    "sentence paragraph embedded",
    # The predicates around it
    "last_ending topic_mention rival",
    "last_verb topic_mention",
    "shape next_shape",
    "shape predicates_left sentence",
    "main_verb embedded topic_mention",
    "main_verb embedded entry_class",
    "main_subject topic_mention embedded",
    # What it modifies
    "depth embedded topic_mention",
    "shape head_shape",
    "shape head_shape topic_mention has_subject",
    "head_word embedded",
    "head_word ending",
    "head_word head_shape has_subject",
    "head_particle embedded",
    "head_mention embedded has_subject",
    "head_mention head_gap embedded",
    "head_class embedded entry_class",
    "head_shape head_gap sentence",
    "head_shape transitivity has_object has_subject",
    "head_subject ending",
    "head_shape verb",
    "governor embedded",
    "word_after embedded",
    "verb word_after",
    "shape shape_after",
]
