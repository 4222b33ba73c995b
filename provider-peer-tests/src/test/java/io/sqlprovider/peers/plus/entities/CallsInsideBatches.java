package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.FieldFill;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableField;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.core.config.GlobalConfig;
import com.baomidou.mybatisplus.core.handlers.MetaObjectHandler;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.GlobalConfigUtils;
import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import org.apache.ibatis.reflection.MetaObject;
import org.mybatis.spring.SqlSessionTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Batches whose fill handler and key generator call mappers themselves, and batches that fail. */
public class CallsInsideBatches implements Scenario {
    public static class Ticket {
        public Long id;

        @TableField(fill = FieldFill.INSERT_UPDATE)
        public String owner;
    }

    public static class Trace {
        @TableId(type = IdType.AUTO)
        public Long id;

        public String text = "trace";
    }

    public interface Tickets extends BaseMapper<Ticket> {}

    public interface Traces extends BaseMapper<Trace> {}

    public static class TicketService extends ServiceImpl<Tickets, Ticket> {
        TicketService(Tickets tickets) {
            baseMapper = tickets;
        }
    }

    private Traces traces;

    private static List<Ticket> tickets(Long... ids) {
        List<Ticket> tickets = new ArrayList<>();
        for (Long id : ids) {
            Ticket ticket = new Ticket();
            ticket.id = id;
            tickets.add(ticket);
        }
        return tickets;
    }

    @Override
    public Object run(TestDatabase db) throws Exception {
        db.execute(
                "create table ticket (id bigint primary key, owner varchar(9))",
                "create table trace (id {identity}, text varchar(9))");
        GlobalConfig settings = GlobalConfigUtils.defaults()
                .setIdentifierGenerator(entity -> {
                    Trace trace = new Trace();
                    traces.insert(trace);
                    return 100 + trace.id;
                })
                .setMetaObjectHandler(new MetaObjectHandler() {
                    @Override
                    public void insertFill(MetaObject entity) {
                        setFieldValByName("owner", "i" + traces.selectCount(null), entity);
                    }

                    @Override
                    public void updateFill(MetaObject entity) {
                        traces.insert(List.of(new Trace(), new Trace()));
                        setFieldValByName("owner", "u", entity);
                    }
                });
        MybatisSqlSessionFactoryBean bean = new MybatisSqlSessionFactoryBean();
        bean.setDataSource(db.dataSource());
        bean.setGlobalConfig(settings);
        SqlSessionTemplate template = new SqlSessionTemplate(bean.getObject());
        template.getConfiguration().addMapper(Tickets.class);
        template.getConfiguration().addMapper(Traces.class);
        traces = template.getMapper(Traces.class);
        Tickets tickets = template.getMapper(Tickets.class);
        TicketService service = new TicketService(tickets);
        TransactionTemplate transaction = new TransactionTemplate(new DataSourceTransactionManager(db.dataSource()));

        Journal journal = new Journal(db);
        String rows = "select id, owner, (select count(*) from trace) from ticket order by id";
        journal.write("no transaction", rows, () -> service.saveBatch(tickets(null, null, 1L, 2L, 3L)));
        journal.write(
                "inserts",
                rows,
                () -> transaction.execute(status -> service.saveBatch(tickets(null, null, 4L, 5L, null))));
        journal.write(
                "updates", rows, () -> transaction.execute(status -> service.updateBatchById(tickets(1L, 2L, 3L))));
        journal.note(
                "counts of inserts",
                () -> transaction.execute(status -> total(Journal.counts(tickets.insert(tickets(6L, 7L, null))))));
        journal.note(
                "counts of updates",
                () -> transaction.execute(status -> total(Journal.counts(tickets.updateById(tickets(6L, 7L, 99L))))));
        journal.write("duplicate", rows, () -> {
            try {
                return transaction.execute(status -> service.saveBatch(tickets(8L, 1L, 9L)));
            } catch (RuntimeException e) {
                return e.getClass().getSimpleName();
            }
        });
        return journal.seen;
    }

    /** Where one batch ends and the next begins may differ. */
    private static String total(List<String> counts) {
        return String.join("", counts).replaceAll("[^-\\d]", "");
    }
}
