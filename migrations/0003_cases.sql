-- The views of cases, under the same promise as the others.

-- +goose Up

create view public.cases as
select e.collection, e.name, c.number::integer as case_number,
       array(select jsonb_array_elements_text(c.body -> 'zero')) as zero,
       array(select jsonb_array_elements_text(c.body -> 'nonzero')) as nonzero,
       (c.body ->> 'dimension')::integer as dimension,
       (c.body ->> 'solutions')::numeric as solutions,
       jsonb_array_length(c.body -> 'chains') as chain_count,
       c.body -> 'chains' as chains
from rdu_store.entries e
join rdu_store.answers a on a.entry_id = e.id
cross join jsonb_array_elements(a.answer -> 'cases') with ordinality c (body, number);

comment on view public.cases is 'A row for each case of each entry that was solved with --complete. At every complex parameter value exactly one case of an entry holds.';
comment on column public.cases.collection is 'The collection of the entry.';
comment on column public.cases.name is 'The name of the entry.';
comment on column public.cases.case_number is 'The number of the case, from 1. The first is the generic one.';
comment on column public.cases.zero is 'The polynomials in the parameters that vanish where the case holds.';
comment on column public.cases.nonzero is 'Those that do not vanish there.';
comment on column public.cases.dimension is 'Of the solution set for almost all values of the case: -1 if empty, 0 if finite.';
comment on column public.cases.solutions is 'The number of distinct complex solutions for almost all values of the case. Null if infinite.';
comment on column public.cases.chain_count is 'The number of its chains.';
comment on column public.cases.chains is 'Its chains, as in the JSON of a result. The view case_chains has them as rows.';

create view public.case_chains as
select collection, name, case_number, chain, position, variable, degree, polynomial, inequations
from public.cases, rdu_store.chain_rows(chains);

comment on view public.case_chains is 'A row for each polynomial of each chain of each case. A chain with no polynomial has one row, with nulls for it.';
comment on column public.case_chains.collection is 'The collection of the entry.';
comment on column public.case_chains.name is 'The name of the entry.';
comment on column public.case_chains.case_number is 'The number of the case, as in the view cases.';
comment on column public.case_chains.chain is 'The number of the chain in the case, from 1.';
comment on column public.case_chains.position is 'The place of the polynomial in its chain, from 1, lowest variable first.';
comment on column public.case_chains.variable is 'The main variable of the polynomial.';
comment on column public.case_chains.degree is 'The degree of the polynomial in its main variable.';
comment on column public.case_chains.polynomial is 'The polynomial, expanded, in the names of the entry.';
comment on column public.case_chains.inequations is 'The polynomials that must not vanish on the chain, the same on each of its rows.';
