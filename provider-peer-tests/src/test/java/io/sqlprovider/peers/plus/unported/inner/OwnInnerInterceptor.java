package io.sqlprovider.peers.plus.unported.inner;

import com.baomidou.mybatisplus.extension.plugins.inner.InnerInterceptor;
import org.apache.ibatis.executor.statement.StatementHandler;

/** With no {@code @Override}, the method would compile against an interface that lacks it, and never be called. */
@SuppressWarnings("MissingOverride")
public class OwnInnerInterceptor implements InnerInterceptor {
    public void beforeGetBoundSql(StatementHandler handler) {}
}
