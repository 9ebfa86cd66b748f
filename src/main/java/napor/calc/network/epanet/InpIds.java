package napor.calc.network.epanet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives names ids that EPANET accepts: ASCII, with no space, quote or semicolon, at most 31 bytes, and all different. */
final class InpIds {
    private static final int LONGEST = 31;
    private static final String CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіўєїґ№";
    private static final List<String> LATIN = List.of(
            "a,b,v,g,d,e,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya,i,u,ye,yi,g,N".split(",", -1));

    private final Map<String, String> ids = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** Names that will do as they are come first, so that no other takes their id. */
    InpIds(List<String> names) {
        names.stream()
                .filter(name -> name.equals(plain(name)) && taken.add(name))
                .forEach(name -> ids.put(name, name));
    }

    /** The same id each time for the same name. */
    String of(String name) {
        return ids.computeIfAbsent(name, this::fresh);
    }

    /** An id like this name that nothing else has. */
    String fresh(String name) {
        String plain = plain(name);
        String id = plain;
        for (int copy = 2; !taken.add(id); copy++) {
            String suffix = "_" + copy;
            id = plain.substring(0, Math.min(plain.length(), LONGEST - suffix.length())) + suffix;
        }
        return id;
    }

    /** Words for a comment: on one line, in ASCII. */
    static String latin(String text) {
        StringBuilder latin = new StringBuilder();
        text.chars().forEach(letter -> {
            int known = CYRILLIC.indexOf(Character.toLowerCase(letter));
            if (known < 0) {
                latin.append(letter >= ' ' && letter < 127 ? (char) letter : '_');
            } else {
                String spelt = LATIN.get(known);
                latin.append(
                        Character.isUpperCase(letter) && !spelt.isEmpty()
                                ? Character.toUpperCase(spelt.charAt(0)) + spelt.substring(1)
                                : spelt);
            }
        });
        return latin.toString();
    }

    private static String plain(String name) {
        String plain = latin(name).replaceAll("[ ;\"\\[\\]*]+", "_");
        return plain.isEmpty() ? "_" : plain.substring(0, Math.min(plain.length(), LONGEST));
    }
}
