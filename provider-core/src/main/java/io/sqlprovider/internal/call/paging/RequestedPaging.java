package io.sqlprovider.internal.call.paging;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.host.PageSpec;
import io.sqlprovider.internal.read.definition.PageParameter;
import io.sqlprovider.page.Sort;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paging that a mapper method's argument asks for. */
public final class RequestedPaging extends Paging {
    private final PageParameter parameter;
    private final @Nullable Object request;
    private final PageSpec page;
    private long total = UNKNOWN;

    RequestedPaging(StatementPlan plan, PageParameter parameter, @Nullable Object request) {
        super(plan);
        this.parameter = parameter;
        this.request = request;
        Class<?> type = parameter.declaration().getType();
        if (request == null && parameter.types().isRequest(type) && !parameter.isTentative()) {
            throw new BindingException(plan + ": its " + type.getSimpleName() + " is null. Say which page you want.");
        }
        this.page = request == null
                ? PageSpec.all(Sort.unsorted())
                : parameter.types().read(request);
    }

    /** Returns the order if that is all that the argument asks for, or else null. */
    @Nullable
    Sort mereSort() {
        return parameter.pageType() == null && page.limit() == PageSpec.ALL ? page.sort() : null;
    }

    @Override
    public List<@Nullable Object> read(PageReader reader) throws SQLException {
        Class<?> pageType = parameter.pageType();
        boolean counted = pageType != null && parameter.types().hasTotal(pageType);
        // Without a total, one result more tells whether another page follows.
        boolean peek = pageType != null && !counted && page.limit() != PageSpec.ALL;
        List<@Nullable Object> results = reader.rows(
                new PageQuery.Rows(peek ? new PageSpec(page.offset(), page.limit() + 1, page.sort()) : page, null));
        total = counted ? totalFrom(reader, page, results.size()) : page.offset() + results.size();
        if (total == UNKNOWN) {
            total = reader.count(new PageQuery.Count(null, null));
            if (total <= page.offset() && !reader.hasOwnCount()) {
                return new ArrayList<>();
            }
        }
        return new ArrayList<>(
                peek && results.size() > page.limit() ? results.subList(0, (int) page.limit()) : results);
    }

    @Override
    public PageQuery.Rows stream(PageReader reader) {
        return new PageQuery.Rows(page, null);
    }

    @Override
    public List<@Nullable Object> finish(List<@Nullable Object> results) {
        return results;
    }

    /** Returns the results as the method's page type. */
    public Object toPage(List<@Nullable Object> results) {
        // Unknown where an interceptor answered in place of the database.
        long known = total == UNKNOWN ? page.offset() + results.size() : total;
        return parameter
                .types()
                .page(Objects.requireNonNull(parameter.pageType()), Objects.requireNonNull(request), results, known);
    }
}
