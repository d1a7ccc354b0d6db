/* The parts of shim.h that hold in any monomial order. */
#include "shim.h"

/* Packs the monomials of p as those of q, into copy if they are not already. */
static poly packed_like(poly copy, poly p, poly q, ring r)
{
    if (p->bits >= q->bits)
        return p;
    fmpz_mpoly_repack_bits(copy, p, q->bits, r);
    return copy;
}

/* Sets places[i] to the index in support of the i-th monomial of p, for as many
 * of p's first length monomials as support has. Returns that number. */
static slong find(slong *places, poly p, slong length, poly support, ring r)
{
    fmpz_mpoly_t wider_p, wider_support;
    fmpz_mpoly_init(wider_p, r);
    fmpz_mpoly_init(wider_support, r);
    poly a = packed_like(wider_p, p, support, r), b = packed_like(wider_support, support, p, r);
    slong n = mpoly_words_per_exp(a->bits, r->minfo), found = 0;
    for (slong j = 0; j < b->length && found < length; j++)
        if (mpoly_monomial_equal(a->exps + n*found, b->exps + n*j, n))
            places[found++] = j;
    fmpz_mpoly_clear(wider_p, r);
    fmpz_mpoly_clear(wider_support, r);
    return found;
}

int rdu_cancel_lead(poly z, poly p, poly q, ring r)
{
    slong place;
    if (!find(&place, p, 1, q, r) || place != 0)
        return 0;
    fmpz_t a, b, g;
    fmpz_init(a);
    fmpz_init(b);
    fmpz_init(g);
    fmpz_gcd(g, p->coeffs, q->coeffs);
    fmpz_divexact(a, q->coeffs, g);
    fmpz_divexact(b, p->coeffs, g);
    fmpz_neg(b, b);
    fmpz_mpoly_init(z, r);
    fmpz_mpoly_scalar_fmma(z, p, a, q, b, r);
    fmpz_clear(a);
    fmpz_clear(b);
    fmpz_clear(g);
    return 1;
}

void rdu_convert(poly z, ring to, poly p, ring from)
{
    slong n = from->minfo->nvars;
    ulong exponents[n];
    for (slong i = 0; i < p->length; i++) {
        fmpz_mpoly_get_term_exp_ui(exponents, p, i, from);
        fmpz_mpoly_push_term_fmpz_ui(z, p->coeffs + i, exponents, to);
    }
    fmpz_mpoly_sort_terms(z, to);
}

void rdu_reduce(poly z, poly u, poly p, poly t, poly divisors, slong count, ring r)
{
    poly storage = flint_malloc((count + 1)*sizeof(*storage));
    poly *quotients = flint_malloc((2*count + 1)*sizeof(poly)), *pointers = quotients + count;
    fmpz_t scale, content;
    fmpz_init_set_ui(scale, 1);
    fmpz_init(content);
    for (slong i = 0; i < count; i++) {
        fmpz_mpoly_init(quotients[i] = storage + i, r);
        pointers[i] = divisors + i;
    }
    if (count == 0)
        fmpz_mpoly_set(z, p, r);
    else
        fmpz_mpoly_quasidivrem_ideal(scale, quotients, z, p, pointers, count, r);
    fmpz_mpoly_scalar_mul_fmpz(u, t, scale, r);
    _fmpz_vec_content(content, z->coeffs, z->length);
    _fmpz_vec_content(scale, u->coeffs, u->length);
    fmpz_gcd(content, content, scale);
    if (!fmpz_is_zero(content)) {
        fmpz_mpoly_scalar_divexact_fmpz(z, z, content, r);
        fmpz_mpoly_scalar_divexact_fmpz(u, u, content, r);
    }
    rdu_clear_all(storage, count, r);
    flint_free(storage);
    flint_free(quotients);
    fmpz_clear(scale);
    fmpz_clear(content);
}

void rdu_residues(ulong *residues, poly p, poly support, ulong prime, ring r)
{
    slong places[p->length + 1];
    for (slong i = find(places, p, p->length, support, r) - 1; i >= 0; i--)
        residues[places[i]] = fmpz_fdiv_ui(p->coeffs + i, prime);
}

int rdu_relations(poly relations, poly vectors, poly labels, slong count, poly support, ring r)
{
    slong rank = support->length, places[rank + 1];
    fmpz_mat_t basis, rest, solution;
    fmpz_t denominator;
    fmpz_mat_init(basis, rank, rank);
    fmpz_mat_init(rest, rank, count - rank);
    fmpz_mat_init(solution, rank, count - rank);
    fmpz_init(denominator);
    for (slong j = 0; j < count; j++)
        for (slong i = find(places, vectors + j, vectors[j].length, support, r) - 1; i >= 0; i--)
            fmpz_set(j < rank ? fmpz_mat_entry(basis, places[i], j) : fmpz_mat_entry(rest, places[i], j - rank),
                     vectors[j].coeffs + i);
    int solved = fmpz_mat_solve(solution, denominator, basis, rest);
    fmpz_neg(denominator, denominator);
    for (slong j = 0; j < count - rank; j++) {
        fmpz_mpoly_init(relations + j, r);
        fmpz_mpoly_scalar_mul_fmpz(relations + j, labels + rank + j, denominator, r);
        fmpz_mpoly_t term;
        fmpz_mpoly_init(term, r);
        for (slong i = 0; solved && i < rank; i++) {
            fmpz_mpoly_scalar_mul_fmpz(term, labels + i, fmpz_mat_entry(solution, i, j), r);
            fmpz_mpoly_add(relations + j, relations + j, term, r);
        }
        fmpz_mpoly_clear(term, r);
    }
    fmpz_mat_clear(basis);
    fmpz_mat_clear(rest);
    fmpz_mat_clear(solution);
    fmpz_clear(denominator);
    return solved;
}
