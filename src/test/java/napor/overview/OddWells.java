package napor.overview;

import napor.testing.Portal;

/** An intake in which each well lacks something, or has something wrong. A sound pump here gives 75 − 0.01·Q². */
final class OddWells {
    static final String INTAKE = "Неполный";
    static final String AS_OF = "asOf=2021-07-01";

    private static boolean made;

    private OddWells() {}

    static synchronized long id(String well) {
        if (!made) {
            make();
            made = true;
        }
        return Portal.wellId(INTAKE, well);
    }

    private static void make() {
        StringBuilder wells = new StringBuilder("intake,well\n");
        for (int well = 1; well <= 12; well++) {
            wells.append(INTAKE).append(',').append(well).append('\n');
        }
        Portal.importCsv("wells", wells.toString());
        Portal.importCsv("pump-models", """
                model,rated_flow_m3h,rated_head_m
                <b>Икс</b> & Ко,50,50
                ЭЦВ 8-50-51,50,51
                """);
        StringBuilder pumps = new StringBuilder("pump,model\n");
        StringBuilder installations =
                new StringBuilder("intake,well,pump,installed_on,removed_on,riser_length_m,riser_diameter_mm\n");
        StringBuilder tests = new StringBuilder("pump,date,flow_m3h,head_m\n");
        for (int well = 2; well <= 12; well++) {
            String pump = "НП-" + well;
            pumps.append(pump).append(well == 10 ? ",ЭЦВ 8-50-51\n" : ",<b>Икс</b> & Ко\n");
            installations.append(
                    "%s,%d,%s,2020-01-01,%s,30,300\n".formatted(INTAKE, well, pump, well == 2 ? "2021-06-01" : ""));
            if (well != 3 && well != 10) {
                tests.append(pump).append(",2019-12-01,50,50\n");
                tests.append(well == 11 ? "" : pump + ",2019-12-01,20,71\n");
                tests.append(well == 7 || well == 11 ? "" : pump + ",2019-12-01,60,39\n");
            }
        }
        Portal.importCsv("pumps", pumps.toString());
        Portal.importCsv("installations", installations.toString());
        Portal.importCsv("bench-tests", tests.toString());
        Portal.importCsv("surveys", """
                intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m,airline_pressure_mpa
                Неполный,1,2021-05-01,50,0.28,20,
                Неполный,2,2021-05-01,50,0.28,20,
                Неполный,3,2021-05-01,50,0.28,20,
                Неполный,5,2021-05-01,50,0.28,20,
                Неполный,6,2021-05-01,50,0.33,20,
                Неполный,7,2021-05-01,50,0.28,20,
                Неполный,8,2021-05-01,50,0.28,,0.1
                Неполный,9,2021-05-01,0,0.52,20,
                Неполный,10,2021-05-01,50,0.28,20,
                Неполный,11,2021-05-01,50,0.28,20,
                Неполный,12,2021-04-30,50,0.288,20,
                Неполный,12,2021-05-01,50,0.1,20,
                """);
    }
}
