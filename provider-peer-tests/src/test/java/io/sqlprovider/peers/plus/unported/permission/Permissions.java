package io.sqlprovider.peers.plus.unported.permission;

import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.DataPermissionInterceptor;

/** Filters every statement by what the user may see. */
public class Permissions {
    void install(MybatisPlusInterceptor interceptor) {
        interceptor.addInnerInterceptor(new DataPermissionInterceptor());
    }
}
