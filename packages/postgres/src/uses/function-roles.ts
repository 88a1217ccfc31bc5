// What each function that takes text does with a locale. One that is missing here is not understood, so a new
// version of PostgreSQL can make a verdict "unknown", but not "safe". An operator goes by its function's name.

/** How a function uses a locale. */
export type Role =
  /** Not at all. */
  | "none"
  /** Not at all, but it can give characters that its input lacks, as `unistr('\2C2F')` does. */
  | "decodes"
  | "equality"
  | "order"
  | "case"
  | "case and classes"
  /** It matches its second argument as a regular expression, minding case. */
  | "regex"
  /** It finds words, as text search does. */
  | "words";

type Roles = Readonly<Partial<Record<Role, string>>>;

const CORE: Roles = {
  none: `
    text bpchar varchar name char length char_length character_length octet_length bit_length ascii
    textcat anytextcat textanycat concat concat_ws format substr left right overlay repeat reverse translate
    btrim ltrim rtrim lpad rpad quote_ident quote_literal quote_nullable like_escape similar_escape similar_to_escape
    md5 decode convert_to is_normalized num_nulls num_nonnulls count string_agg array_agg any_value
    text_pattern_lt text_pattern_le text_pattern_ge text_pattern_gt
    bpchar_pattern_lt bpchar_pattern_le bpchar_pattern_ge bpchar_pattern_gt
    date_part date_trunc extract timezone to_date to_timestamp to_number make_timestamptz
    array_length array_lower array_upper array_ndims array_dims cardinality array_append array_prepend array_cat
    array_to_string unnest generate_subscripts first_value last_value nth_value lag lead
    isempty lower_inc upper_inc lower_inf upper_inf
    jsonb_object_field jsonb_object_field_text jsonb_array_element jsonb_array_element_text jsonb_extract_path
    jsonb_extract_path_text jsonb_exists jsonb_exists_any jsonb_exists_all jsonb_typeof jsonb_array_length
    jsonb_array_elements jsonb_array_elements_text jsonb_each jsonb_each_text jsonb_object_keys jsonb_concat
    jsonb_delete jsonb_delete_path jsonb_set jsonb_insert jsonb_strip_nulls bool int2 int4 int8 float4 float8 numeric
    array_to_tsvector ts_delete setweight regclass regconfig`,
  decodes: `
    unistr normalize convert convert_from encode to_ascii to_char to_json to_jsonb row_to_json array_to_json
    json_object_field json_object_field_text json_array_element_text json_extract_path json_extract_path_text
    json_build_object json_build_array json_agg json_object_agg
    jsonb_build_object jsonb_build_array jsonb_agg jsonb_object_agg`,
  equality: `
    texteq textne bpchareq bpcharne nameeq namene nameeqtext namenetext texteqname textnename
    textlike textnlike bpcharlike bpcharnlike namelike namenlike like notlike
    starts_with strpos position replace split_part string_to_array string_to_table hashtext hashtextextended
    array_eq array_ne arraycontains arraycontained arrayoverlap array_position array_positions array_remove
    array_replace record_eq record_ne jsonb_eq jsonb_ne jsonb_contains jsonb_contained range_eq range_ne`,
  order: `
    text_lt text_le text_ge text_gt bttextcmp text_larger text_smaller min max
    bpcharlt bpcharle bpcharge bpchargt namelt namele namege namegt
    namelttext nameletext namegetext namegttext textltname textlename textgename textgtname
    array_lt array_le array_ge array_gt record_lt record_le record_ge record_gt jsonb_lt jsonb_le jsonb_ge jsonb_gt
    range_constructor range_lt range_le range_ge range_gt range_overlaps range_contains range_contained_by
    range_contains_elem elem_contained_by_range range_before range_after range_adjacent range_union range_intersect
    mode percentile_disc width_bucket array_sort`,
  case: "lower upper casefold texticlike texticnlike bpchariclike bpcharicnlike nameiclike nameicnlike",
  regex: "textregexeq textregexne bpcharregexeq bpcharregexne nameregexeq nameregexne substring",
  "case and classes": `
    initcap texticregexeq texticregexne bpcharicregexeq bpcharicregexne nameicregexeq nameicregexne
    regexp_replace regexp_match regexp_matches regexp_like regexp_count regexp_instr regexp_substr
    regexp_split_to_array regexp_split_to_table`,
  words: `
    to_tsvector json_to_tsvector jsonb_to_tsvector to_tsquery plainto_tsquery phraseto_tsquery websearch_to_tsquery
    ts_headline ts_match_tt ts_match_tq`,
};

const BY_ORIGIN: Readonly<Record<string, Roles>> = {
  core: CORE,
  citext: {
    none: "citext",
    equality: "citext_eq citext_ne",
    order: "citext_lt citext_le citext_ge citext_gt citext_cmp citext_smaller citext_larger min max",
    case: "texticlike texticnlike strpos",
    "case and classes": `
      texticregexeq texticregexne regexp_replace regexp_match regexp_matches regexp_split_to_array
      regexp_split_to_table replace split_part`,
  },
  pg_trgm: { words: "similarity similarity_op similarity_dist word_similarity show_trgm" },
  hstore: { none: "fetchval exist exists_any exists_all defined akeys avals slice_array" },
  pgcrypto: { none: "digest hmac" },
};

const ROLES = new Map(
  Object.entries(BY_ORIGIN).flatMap(([origin, roles]) =>
    Object.entries(roles).flatMap(([role, names]) =>
      names.match(/\w+/g)!.map((name) => [`${origin} ${name}`, role as Role] as const),
    ),
  ),
);

/** The role of a function of PostgreSQL's core or of an extension. */
export function roleOf(origin: string | null, name: string): Role | undefined {
  return origin === null ? undefined : ROLES.get(`${origin} ${name}`);
}
