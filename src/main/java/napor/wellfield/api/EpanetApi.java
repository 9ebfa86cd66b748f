package napor.wellfield.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.network.Places;
import napor.calc.network.epanet.InpModel;
import napor.calc.network.solver.NetworkSolution;
import napor.calc.network.solver.Solver;
import napor.records.RecordSearches;
import napor.registry.Intake;
import napor.registry.Names;
import napor.registry.Well;
import napor.web.Problem;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.queue.Heavy;
import napor.wellfield.FieldFile;
import napor.wellfield.FieldFiles;
import napor.wellfield.FieldModels;
import napor.wellfield.FieldNode;
import napor.wellfield.FieldQuery;
import napor.wellfield.InpUpload;
import napor.wellfield.PumpTie;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** EPANET files in and out. */
@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
public class EpanetApi {
    private static final String FILE_NAME = "network.inp";

    private final RecordSearches searches;
    private final FieldModels models;
    private final FieldFiles files;
    private final Visitor visitor;

    EpanetApi(RecordSearches searches, FieldModels models, FieldFiles files, Visitor visitor) {
        this.searches = searches;
        this.models = models;
        this.files = files;
        this.visitor = visitor;
    }

    @GET
    @Path("intakes/{id:\\d+}/network.inp")
    @Operation(summary = "The field with its worn curves, as an EPANET file")
    @Heavy(Heavy.Weight.BRIEF)
    public Response export(long id, UriInfo address) {
        FieldQuery query = FieldQuery.of(address);
        return query.exported(models.of(searches.get(Intake.class, id), query.asOf()));
    }

    @PUT
    @Path("intakes/{id:\\d+}/network.inp")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Makes the EPANET file in the body the intake's model")
    @Heavy(Heavy.Weight.UPLOAD)
    public FieldJson.StoredFile store(long id, @RestQuery @Nullable String encoding, InputStream body)
            throws IOException {
        InpModel model = files.store(id, FILE_NAME, InpUpload.of(body, encoding));
        List<Problem> warnings = new ArrayList<>(FieldFiles.problems(model.warnings()));
        if (FieldNode.count("intake.id", id) > 0) {
            warnings.add(Problem.of(Message.of("mains.file.overrules")));
        }
        return new FieldJson.StoredFile(
                model.network().nodes().size(),
                model.network().branches().size(),
                tiesOf(id, model),
                Problem.worded(warnings, visitor.texts()));
    }

    @DELETE
    @Path("intakes/{id:\\d+}/network.inp")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Goes back to the intake's own nodes and pipes")
    public void remove(long id) {
        files.remove(id);
    }

    @PUT
    @Path("intakes/{id:\\d+}/network-ties")
    @RolesAllowed(Roles.ENGINEER)
    @Operation(summary = "Ties the pumps of the intake's EPANET file to its wells, in place of all earlier ties")
    @Heavy(Heavy.Weight.BRIEF)
    public void tie(long id, @Nullable List<FieldJson.@Nullable Tie> ties) {
        List<Well> wells = FieldModels.wellsOf(searches.get(Intake.class, id));
        List<PumpTie> read = new ArrayList<>();
        for (FieldJson.Tie tie : Objects.requireNonNullElse(ties, List.<FieldJson.@Nullable Tie>of())) {
            String number = tie == null ? null : tie.well();
            if (tie != null && number != null) {
                Well well = wells.stream()
                        .filter(each -> each.matchKey.equals(Names.wellKey(number)))
                        .findFirst()
                        .orElseThrow(() -> Refusal.badInput(
                                "well",
                                Message.of(
                                        "mains.noSuchWell",
                                        number,
                                        Places.few(wells.stream()
                                                .map(each -> each.number)
                                                .toList()))));
                PumpTie.TieKind takes = Typed.choice("takes", tie.takes(), PumpTie.TieKind.values());
                read.add(new PumpTie(
                        Objects.requireNonNullElse(tie.pump(), ""),
                        well.id,
                        Objects.requireNonNullElse(takes, PumpTie.TieKind.CURVE)));
            }
        }
        files.tie(id, read);
    }

    @POST
    @Path("calculators/well-field")
    @Operation(
            summary =
                    "The pumps' flows in the EPANET file in the body, at time zero, with controls and rules left aside")
    @Heavy(Heavy.Weight.UPLOAD)
    public FieldJson.SolvedFile solve(@RestQuery @Nullable String encoding, InputStream body) throws IOException {
        InpModel model = InpUpload.of(body, encoding).model();
        NetworkSolution solution = new Solver(model.network()).solve().orRefuse();
        return new FieldJson.SolvedFile(
                model.pumps().stream()
                        .map(pump -> new FieldJson.LinkFlow(pump.id(), solution.flowM3h(pump.id())))
                        .toList(),
                Typed.code(solution.status()),
                solution.iterations(),
                Problem.worded(FieldFiles.problems(model.warnings()), visitor.texts()));
    }

    private List<FieldJson.Tie> tiesOf(long id, InpModel model) {
        Intake intake = searches.get(Intake.class, id);
        FieldFile file = Objects.requireNonNull(FieldFile.of(intake));
        Map<Long, String> numbers =
                FieldModels.wellsOf(intake).stream().collect(Collectors.toMap(well -> well.id, well -> well.number));
        return model.pumps().stream()
                .map(pump -> file.tieOf(pump.id())
                        .map(tie -> new FieldJson.Tie(pump.id(), numbers.get(tie.wellId()), Typed.code(tie.takes())))
                        .orElse(new FieldJson.Tie(pump.id(), null, null)))
                .toList();
    }
}
