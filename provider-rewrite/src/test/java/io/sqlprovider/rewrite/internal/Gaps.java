package io.sqlprovider.rewrite.internal;

import static org.springframework.asm.Opcodes.ACC_ABSTRACT;
import static org.springframework.asm.Opcodes.ACC_FINAL;
import static org.springframework.asm.Opcodes.ACC_INTERFACE;
import static org.springframework.asm.Opcodes.ACC_PUBLIC;

import io.sqlprovider.rewrite.internal.Signatures.Member;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What the peers' classes offer and their counterparts, by one table, lack. */
final class Gaps {
    private final NameTable table;
    private final Set<Member> lacking = new HashSet<>();
    private final Map<Member, Set<String>> lackingIn = new HashMap<>();
    private final Set<Member> served = new HashSet<>();

    Gaps(NameTable table, List<Signatures> peers) {
        this.table = table;
        for (Signatures signatures : peers) {
            for (String name : signatures.inJars()) {
                Outcome outcome = name.contains("$") && !table.lists(name) ? null : table.ofClass(name);
                if (outcome != null && outcome.is(Outcome.Kind.RENAME)) {
                    compare(signatures, name, outcome.value());
                }
            }
        }
        // A member that only some heirs of its class lack needs a row for each of those, and none for its class.
        lackingIn.forEach((member, heirs) -> (served.contains(member) ? eldest(heirs, peers) : Set.of(member.owner()))
                .forEach(owner -> lacking.add(new Member(owner, member.name(), member.parameters(), member.access()))));
    }

    private static Set<String> eldest(Set<String> classes, List<Signatures> peers) {
        return classes.stream()
                .filter(name -> peers.stream()
                        .flatMap(signatures -> signatures.find(name).stream())
                        .flatMap(type -> type.supertypes().stream())
                        .noneMatch(classes::contains))
                .collect(Collectors.toSet());
    }

    /** The rows that the tables need and do not have, without their outcomes. */
    List<String> missingRows() {
        Map<String, Set<String>> rows = new TreeMap<>();
        for (Member member : lacking) {
            boolean isField = member.parameters() == Member.NO_PARAMETERS;
            Outcome row = isField
                    ? table.ofField(member.owner(), member.name())
                    : table.ofMember(member.owner(), member.name(), member.parameters());
            if (row == null) {
                boolean hasNamesake = served.stream().anyMatch(other -> isNamed(other, member.owner(), member.name()));
                rows.computeIfAbsent(member.owner(), owner -> new TreeSet<>())
                        .add(member.name() + (hasNamesake ? "/" + (isField ? "field" : member.parameters()) : ""));
            }
        }
        return rows.entrySet().stream()
                .map(row -> row.getKey() + " " + String.join(" ", row.getValue()))
                .toList();
    }

    /**
     * Whether a row marks something that is lacking. A row for one overload may also mark a method that we have with
     * other types.
     */
    boolean justifies(Tables.Entry row) {
        String[] parts = row.name().split("/", -1);
        return lacking.stream().anyMatch(member -> isNamed(member, row.owner(), parts[0]))
                || (parts.length > 1 && served.stream().anyMatch(member -> isNamed(member, row.owner(), parts[0])));
    }

    private static boolean isNamed(Member member, String owner, String name) {
        return member.owner().equals(owner) && member.name().equals(name);
    }

    private void compare(Signatures signatures, String peer, String ours) {
        Signatures.Declared peerType = signatures.find(peer).orElseThrow();
        // A class that is not final can still refuse subclasses when they are created, and then a row says so.
        boolean oursIsFinal = table.ofMember(peer, "extends") != null
                || signatures.find(ours).map(type -> type.is(ACC_FINAL)).orElse(true);
        List<Member> offered = signatures.members(ours);
        List<Member> wanted = signatures.members(peer);
        boolean sealedInterface = peerType.is(ACC_INTERFACE) && table.ofMember(peer, "extends") != null;
        if (oursIsFinal
                && !peerType.is(ACC_FINAL)
                && !peer.contains("$")
                && (sealedInterface
                        || wanted.stream().anyMatch(member -> member.name().equals("new") && member.is(ACC_PUBLIC)))) {
            lacking.add(new Member(peer, "extends", Member.NO_PARAMETERS, ACC_PUBLIC));
        }
        for (Member member : wanted) {
            boolean onlyForSubclasses =
                    !member.is(ACC_PUBLIC) || (member.name().equals("new") && peerType.is(ACC_ABSTRACT));
            String nested = member.owner() + "$" + member.name();
            if (table.ofClass(member.owner()) == null || table.lists(nested) || (onlyForSubclasses && oursIsFinal)) {
                continue;
            }
            offered.stream()
                    .filter(candidate -> candidate.serves(member))
                    .findFirst()
                    .ifPresentOrElse(
                            twin -> {
                                served.add(member);
                                if (signatures.inJars().contains(nested)) {
                                    compare(signatures, nested, twin.owner() + "$" + twin.name());
                                }
                            },
                            () -> lackingIn
                                    .computeIfAbsent(member, unused -> new HashSet<>())
                                    .add(peer));
        }
    }
}
