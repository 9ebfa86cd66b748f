package napor.wellfield;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.network.Places;
import napor.records.Deleting;
import napor.records.RecordChanged;
import napor.records.Records;
import napor.registry.Intake;
import napor.registry.Names;

/** Pipes name their nodes, so a node with pipes is not deleted, and one that is renamed takes its pipes along. */
@Singleton
class NodeKeeping {
    private final Records records;
    private final FieldPipes pipes;

    NodeKeeping(Records records, FieldPipes pipes) {
        this.records = records;
        this.pipes = pipes;
    }

    static Optional<Message> pipesAt(FieldNode node) {
        List<String> names = ending(node.intake, node.matchKey).stream()
                .map(pipe -> pipe.name)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("mains.node.hasPipes", node.name, Places.few(names)));
    }

    void keep(@Observes Deleting deleting) {
        if (deleting.record() instanceof FieldNode node) {
            pipesAt(node).ifPresent(deleting.reasons()::add);
        }
    }

    void rename(@Observes RecordChanged change) {
        Map<String, Object> before = change.before();
        if (!(change.record() instanceof FieldNode node) || before == null || change.after() == null) {
            return;
        }
        String oldKey = Names.key(String.valueOf(before.get("node")));
        if (!oldKey.equals(node.matchKey)) {
            for (FieldPipe stored : ending(node.intake, oldKey)) {
                FieldPipe pipe = pipes.copyOf(stored);
                pipe.fromNode = Names.key(pipe.fromNode).equals(oldKey) ? node.name : pipe.fromNode;
                pipe.toNode = Names.key(pipe.toNode).equals(oldKey) ? node.name : pipe.toNode;
                records.update(stored, pipe);
            }
        }
    }

    private static List<FieldPipe> ending(Intake intake, String key) {
        return FieldPipe.of(intake.id).stream()
                .filter(pipe -> Names.key(pipe.fromNode).equals(key)
                        || Names.key(pipe.toNode).equals(key))
                .toList();
    }
}
