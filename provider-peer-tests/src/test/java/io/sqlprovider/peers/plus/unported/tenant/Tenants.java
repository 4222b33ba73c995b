package io.sqlprovider.peers.plus.unported.tenant;

import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.TenantLineInnerInterceptor;

/** Filters every statement by tenant. */
public class Tenants {
    void install(MybatisPlusInterceptor interceptor) {
        interceptor.addInnerInterceptor(new TenantLineInnerInterceptor());
    }
}
