% What a program gets when it calls one of these and does not define it.
% A predicate calls only itself and helpers, whose names begin with $ and which
% no program can name. So a program's own select/3 does not change permutation/2.

X = X.
true.

member(X, [X|_]).
member(X, [_|T]) :- member(X, T).

append([], L, L).
append([H|T], L, [H|R]) :- append(T, L, R).

append([], []).
append([[]|Ls], R) :- append(Ls, R).
append([[H|T]|Ls], [H|R]) :- append([T|Ls], R).

prefix([], _).
prefix([H|P], [H|T]) :- prefix(P, T).

last([X], X).
last([_|T], X) :- last(T, X).

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|T]) :- nextto(X, Y, T).

select(X, [X|T], T).
select(X, [H|T], [H|R]) :- select(X, T, R).

select(X, [X|T], Y, [Y|T]).
select(X, [H|T], Y, [H|R]) :- select(X, T, Y, R).

same_length([], []).
same_length([_|S], [_|T]) :- same_length(S, T).

% Both fix the length first, so that the search ends if either list is known.
reverse(L, R) :- '$as_long'(L, R), '$onto'(L, [], R).
permutation(L, P) :- '$as_long'(L, P), '$arrange'(L, P).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Ps], [K|Ks], [V|Vs]) :- pairs_keys_values(Ps, Ks, Vs).

pairs_keys([], []).
pairs_keys([K-_|Ps], [K|Ks]) :- pairs_keys(Ps, Ks).

pairs_values([], []).
pairs_values([_-V|Ps], [V|Vs]) :- pairs_values(Ps, Vs).

% From library(dcgs): seq//1 is the given terminals, and ...//0 is any.
seq([], L, L).
seq([H|T], [H|L], R) :- seq(T, L, R).

...(L, L).
...([_|L], R) :- ...(L, R).

% A list of terminals whose tail is known only when it is called.
'$terminals'([], L, L).
'$terminals'([H|T], [H|L], R) :- '$terminals'(T, L, R).

'$as_long'([], []).
'$as_long'([_|S], [_|T]) :- '$as_long'(S, T).

'$onto'([], R, R).
'$onto'([H|T], A, R) :- '$onto'(T, [H|A], R).

'$arrange'([], []).
'$arrange'(L, [H|P]) :- '$take'(H, L, R), '$arrange'(R, P).

'$take'(X, [X|T], T).
'$take'(X, [H|T], [H|R]) :- '$take'(X, T, R).
